/**
 * The one command encoder of a device, and the render pass that is open on it.
 * @module
 */
import { type BufferSlice, GpuBuffer, roundUp } from "./gpu_buffer.ts";
import { ReadBack, type ReadConsumer } from "./read_back.ts";
import type { ClearValues, RenderTarget } from "./render_target.ts";
import { RING_SIZE, UploadRing } from "./upload_ring.ts";

/** Past any of these the commands are submitted, so that a program which never flushes piles nothing up. */
const SUBMIT_AT = { ringBytes: RING_SIZE / 2, heldBytes: 64 << 20, work: 16_384 };
/**
 * A software driver draws a short batch from the CPU's caches, while the next is recorded. Hardware keeps long ones,
 * since a tiler stores and loads its attachments at each break.
 */
const SOFTWARE_BATCH_DRAWS = 256;
/** What a pass or a copy counts for in `work`, where a draw counts for 1. */
const PASS_WORK = 128;
/** Past either of these the CPU waits for the GPU. The driver holds about 1 KiB for each draw in flight. */
const IN_FLIGHT = { submits: 8, work: 32_768 };

/** Records commands that copy into a mappable buffer. */
export type ReadRecorder = (encoder: GPUCommandEncoder, destination: GPUBuffer) => void;

/** A read that is recorded but not yet waited for. */
export interface PendingRead {
  /** Runs the consumer, and waits for the GPU first if it must. Call it once. */
  settle(): void;
}

/** Whoever records GL's draws. It holds some back to merge them, and remembers what it has set on the pass. */
export interface PassClient {
  /** Records what was held back, and forgets the pass: someone else is about to use or end it. */
  leavePass(): void;
}

/** Commands run in the order of the calls made here, for all the contexts of a device. */
export class CommandStream {
  /** Counts submits: what was last used at this serial is still needed by commands that are not submitted. */
  serial = 1;
  readonly ring: UploadRing;
  readonly readBack: ReadBack;
  /** The target of the open pass. */
  target: RenderTarget | null = null;
  /** Draws, passes and copies since the last submit. */
  work = 0;
  /** WebGPU's draws since the last submit: a merged run is one. */
  recordedDraws = 0;
  client: PassClient | null = null;
  /** Given to each pass from the next one on. */
  occlusionQuerySet: GPUQuerySet | undefined;

  readonly #device: GPUDevice;
  readonly #queue: GPUQueue;
  readonly #batchDraws: number;
  #encoder: GPUCommandEncoder | null = null;
  #pass: GPURenderPassEncoder | null = null;
  #clear: { target: RenderTarget; values: ClearValues } | null = null;
  #retired: { destroy(): void }[] = [];
  #heldBytes = 0;
  #submitsInFlight = 0;
  #workInFlight = 0;
  readonly #asyncReads = new Set<Promise<void>>();

  constructor(device: GPUDevice, software: boolean) {
    this.#device = device;
    this.#queue = device.queue;
    this.#batchDraws = software ? SOFTWARE_BATCH_DRAWS : SUBMIT_AT.work;
    this.ring = new UploadRing(device);
    this.readBack = new ReadBack(device);
  }

  /** Ends the open pass, and gives the encoder, for a copy or a pass of the caller's own. */
  encoder(): GPUCommandEncoder {
    this.endPass();
    this.work += PASS_WORK;
    return this.#encoder ??= this.#device.createCommandEncoder();
  }

  /**
   * A pass on the target: the open one where it fits. The caller sets everything it relies on, viewport, scissor and
   * stencil reference included, and does not end it.
   */
  renderPass(target: RenderTarget): GPURenderPassEncoder {
    this.client?.leavePass();
    this.work++;
    if (this.target === target) return this.#pass!;
    const values = this.#clear?.target === target ? this.#clear.values : null;
    if (values) this.#clear = null;
    const encoder = this.encoder();
    target.beforePass?.(encoder);
    this.target = target;
    return this.#pass = encoder.beginRenderPass(describePass(target, values, this.occlusionQuerySet));
  }

  /** Clears whole attachments, as the load operations of the target's next pass. */
  clear(target: RenderTarget, values: ClearValues): void {
    if (this.#clear?.target !== target) {
      this.endPass();
      this.#clear = { target, values: { colors: [] } };
    }
    const pending = this.#clear.values;
    values.colors.forEach((color, i) => pending.colors[i] = color ? [...color] : pending.colors[i]);
    pending.depth = values.depth ?? pending.depth;
    pending.stencil = values.stencil ?? pending.stencil;
  }

  /** Ends the open pass, and carries out a clear that no draw followed. */
  endPass(): void {
    if (this.#clear) this.renderPass(this.#clear.target);
    if (!this.#pass) return;
    this.client?.leavePass();
    this.#pass.end();
    const target = this.target!;
    this.#pass = this.target = null;
    target.afterPass?.(this.#encoder!);
  }

  /**
   * Puts bytes where the commands of the current submit can read them. Record those commands before anything that
   * may submit: `makeRoom`, `submit`, `finish` and the reads.
   */
  stage(bytes: Uint8Array, alignment: number): BufferSlice {
    const offset = this.ring.allocate(bytes.length, alignment);
    if (offset >= 0) {
      this.ring.bytes.set(bytes, offset);
      return { buffer: this.ring.buffer, offset };
    }
    const buffer = new GpuBuffer(this.#device, roundUp(bytes.length, 4));
    this.writeBuffer(buffer, 0, bytes);
    this.retire(buffer, buffer.size);
    return { buffer, offset: 0 };
  }

  /** Writes at a multiple of 4, ahead of all commands that are not submitted. A ragged end is padded with zeros. */
  writeBuffer(buffer: GpuBuffer, offset: number, bytes: Uint8Array): void {
    const whole = bytes.length - bytes.length % 4;
    const queue = this.#queue;
    // Deno takes no view of shared memory.
    const source = bytes.buffer instanceof ArrayBuffer ? bytes as Uint8Array<ArrayBuffer> : bytes.slice();
    if (whole > 0) queue.writeBuffer(buffer.handle, offset, source, 0, whole);
    if (whole < bytes.length) {
      const tail = new Uint8Array(4);
      tail.set(bytes.subarray(whole));
      queue.writeBuffer(buffer.handle, offset + whole, tail);
    }
    this.noteQueueWrite(bytes.length);
  }

  /** Counts bytes that were written through the queue, which holds a copy of them until the next submit. */
  noteQueueWrite(bytes: number): void {
    this.#heldBytes += bytes;
  }

  /** Destroys a buffer or texture of about `bytes` bytes, once the commands that may use it are submitted. */
  retire(resource: { destroy(): void }, bytes: number): void {
    this.#retired.push(resource);
    this.#heldBytes += Math.max(bytes, 4096);
  }

  /** Submits where much has gathered. Call it at the start of an operation, before staging anything. */
  makeRoom(): void {
    const batchIsFull = this.recordedDraws >= this.#batchDraws;
    if (
      this.ring.used > SUBMIT_AT.ringBytes || this.work > SUBMIT_AT.work || this.#heldBytes > SUBMIT_AT.heldBytes ||
      (batchIsFull && this.#workInFlight >= IN_FLIGHT.work)
    ) this.flush();
    else if (batchIsFull) this.submit();
  }

  /** Submits, and waits where the GPU has fallen far behind. */
  flush(): void {
    const behind = this.#submitsInFlight >= IN_FLIGHT.submits || this.#workInFlight >= IN_FLIGHT.work;
    if (behind && this.readBack.synchronous) this.finish();
    else this.submit();
  }

  /** Hands all recorded commands to the queue. */
  submit(): void {
    this.endPass();
    if (!this.#encoder && this.#heldBytes === 0 && this.ring.used === 0) return;
    this.ring.upload(this.#queue);
    this.#queue.submit(this.#encoder ? [this.#encoder.finish()] : []);
    for (const resource of this.#retired) resource.destroy();
    this.#workInFlight += this.work;
    this.work = this.recordedDraws = 0;
    this.#retired.length = this.#heldBytes = 0;
    this.#encoder = null;
    this.#submitsInFlight++;
    this.serial++;
  }

  /** Submits, and waits until the GPU is done. */
  finish(): void {
    this.read(4, (encoder, destination) => encoder.clearBuffer(destination, 0, 4), () => {});
  }

  /** Submits, and resolves once the GPU is done and each read so far has been consumed. */
  async whenFinished(): Promise<void> {
    this.submit();
    await Promise.all([this.#queue.onSubmittedWorkDone(), ...this.#asyncReads]);
  }

  /** Reads `size` bytes now: one submit and one map. */
  read(size: number, record: ReadRecorder, consume: ReadConsumer): void {
    this.#settle(this.#recordRead(size, record), size, consume);
  }

  /** Reads `size` bytes by standard means, which every runtime has. */
  readAsync(size: number, record: ReadRecorder, consume: ReadConsumer): Promise<void> {
    const buffer = this.#recordRead(size, record);
    this.submit();
    return this.readBack.mapLater(buffer, size, consume);
  }

  /** Records a read, and leaves the wait to whoever first needs the bytes. */
  readLater(size: number, record: ReadRecorder, consume: ReadConsumer): PendingRead {
    if (!this.readBack.synchronous) return this.#readThroughEventLoop(size, record, consume);
    const buffer = this.#recordRead(size, record);
    return { settle: () => this.#settle(buffer, size, consume) };
  }

  /** The bytes have arrived once a later {@linkcode whenFinished} resolves, which is what signals a fence. */
  #readThroughEventLoop(size: number, record: ReadRecorder, consume: ReadConsumer): PendingRead {
    let arrived: Uint8Array | undefined;
    const forget = () => void this.#asyncReads.delete(read);
    const read: Promise<void> = this.readAsync(size, record, (bytes) => arrived = bytes.slice()).then(forget, forget);
    this.#asyncReads.add(read);
    return { settle: () => arrived ? consume(arrived) : this.readBack.requireSynchronous() };
  }

  #recordRead(size: number, record: ReadRecorder): GPUBuffer {
    const buffer = this.readBack.acquire(size);
    record(this.encoder(), buffer);
    return buffer;
  }

  #settle(buffer: GPUBuffer, size: number, consume: ReadConsumer): void {
    this.submit();
    this.#submitsInFlight = this.#workInFlight = 0;
    this.readBack.mapNow(buffer, size, consume);
  }
}

function describePass(
  { colors, depthStencil }: RenderTarget,
  clear: ClearValues | null,
  occlusionQuerySet: GPUQuerySet | undefined,
): GPURenderPassDescriptor {
  const colorAttachments = colors.map((color, i): GPURenderPassColorAttachment | null => {
    if (!color) return null;
    const clearValue = clear?.colors[i] as number[] | undefined;
    const { view, depthSlice } = color;
    const loadOp = clearValue ? "clear" : "load";
    // Deno takes `depthSlice`, but its types lack it.
    return { view, depthSlice, clearValue, loadOp, storeOp: "store" } as GPURenderPassColorAttachment;
  });
  if (!depthStencil) return { colorAttachments, occlusionQuerySet };
  const attachment: GPURenderPassDepthStencilAttachment = { view: depthStencil.view };
  if (depthStencil.format.includes("depth")) {
    attachment.depthClearValue = clear?.depth;
    attachment.depthLoadOp = clear?.depth === undefined ? "load" : "clear";
    attachment.depthStoreOp = "store";
  }
  if (depthStencil.format.includes("stencil")) {
    attachment.stencilClearValue = clear?.stencil;
    attachment.stencilLoadOp = clear?.stencil === undefined ? "load" : "clear";
    attachment.stencilStoreOp = "store";
  }
  return { colorAttachments, depthStencilAttachment: attachment, occlusionQuerySet };
}
