/**
 * A `GPUDevice` with everything that its contexts share.
 * @module
 */
import { BufferUsage } from "./flags.ts";
import { CommandStream } from "./command_stream.ts";

/** Told what happens to a device. The device does not keep a listener alive. */
export interface DeviceListener {
  deviceLost(): void;
}

/** What is known of a device's adapter. Deno panics in `device.adapterInfo` once the adapter is collected. */
export interface AdapterFacts {
  readonly description: string;
  /** It draws on the CPU. */
  readonly software: boolean;
}

const MOST_REPORTED_ERRORS = 32;

const gpus = new WeakMap<GPUDevice, Gpu>();

/** The back end's root. */
export class Gpu {
  readonly device: GPUDevice;
  /** Copies: Deno's own objects cross into native code on each read. */
  readonly limits: Readonly<Record<keyof GPUSupportedLimits, number>>;
  readonly features: ReadonlySet<string>;
  readonly stream: CommandStream;
  /** The adapter's name. */
  readonly description: string;
  lost = false;
  readonly #services = new Map<unknown, unknown>();
  readonly #reported = new Set<string>();
  readonly #listeners = new Set<WeakRef<{ listener: DeviceListener | null }>>();

  /** The one `Gpu` of a device. */
  static of(device: GPUDevice, adapter: AdapterFacts): Gpu {
    if (!gpus.has(device)) gpus.set(device, new Gpu(device, adapter));
    return gpus.get(device)!;
  }

  private constructor(device: GPUDevice, { description, software }: AdapterFacts) {
    this.description = description;
    this.device = device;
    this.limits = readLimits(device.limits) as Gpu["limits"];
    this.features = new Set(device.features as Iterable<string>);
    this.stream = new CommandStream(device, software);
    device.lost.then(() => this.#lose());
    device.addEventListener("uncapturederror", (event) => this.#reportOnce((event as GPUUncapturedErrorEvent).error));
    // Proved now, so that the proof's submit never comes in the middle of a draw.
    if (!this.checkLost()) this.stream.readBack.prove();
  }

  /** The device's one instance of a class, such as a cache of samplers or of blit pipelines, made on first use. */
  service<T>(kind: new (gpu: Gpu) => T): T {
    let service = this.#services.get(kind) as T | undefined;
    if (!service) this.#services.set(kind, service = new kind(this));
    return service;
  }

  /** Adds a listener, and returns the function that removes it. The listener keeps that function. */
  listen(listener: DeviceListener): () => void {
    // A weak reference keeps its target until the event loop turns, so that target is a holder which can be emptied.
    const holder: { listener: DeviceListener | null } = { listener };
    const reference = new WeakRef(holder);
    for (const other of this.#listeners) if (!other.deref()) this.#listeners.delete(other);
    this.#listeners.add(reference);
    return () => {
      holder.listener = null;
      this.#listeners.delete(reference);
    };
  }

  /** Whether the device is lost. Its promise says so only after a turn of the event loop; this asks at once. */
  checkLost(): boolean {
    try {
      const probe = this.device.createBuffer({ size: 4, usage: BufferUsage.COPY_SRC, mappedAtCreation: true });
      probe.unmap();
      probe.destroy();
    } catch {
      this.#lose();
    }
    return this.lost;
  }

  /** Errors arrive after the call that caused them; the label of the object in the message names it where one can. */
  #reportOnce({ message }: GPUError): void {
    if (this.lost || this.#reported.has(message) || this.#reported.size >= MOST_REPORTED_ERRORS) return;
    this.#reported.add(message);
    console.error(`Glissade: unexpected WebGPU error, so a frame may be wrong or missing: ${message}`);
  }

  #lose(): void {
    if (this.lost) return;
    this.lost = true;
    for (const reference of [...this.#listeners]) reference.deref()?.listener?.deviceLost();
  }
}

/** The numeric limits of an adapter or a device, as a plain object. */
export function readLimits(limits: GPUSupportedLimits): Record<string, number> {
  const values: Record<string, number> = {};
  for (const name in limits) {
    const value: unknown = limits[name as keyof GPUSupportedLimits];
    if (typeof value === "number") values[name] = value;
  }
  return values;
}
