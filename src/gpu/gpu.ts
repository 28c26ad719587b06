/**
 * A `GPUDevice` with everything that its contexts share.
 * @module
 */
import { CommandStream } from "./command_stream.ts";

/** Told what happens to a device. The device does not keep a listener alive. */
export interface DeviceListener {
  deviceLost(reason: string): void;
}

const gpus = new WeakMap<GPUDevice, Gpu>();

/** The back end's root. */
export class Gpu {
  readonly device: GPUDevice;
  /** Copies: Deno's own objects cross into native code on each read. */
  readonly limits: Readonly<Record<keyof GPUSupportedLimits, number>>;
  readonly features: ReadonlySet<string>;
  readonly stream: CommandStream;
  lost = false;
  readonly #services = new Map<unknown, unknown>();
  readonly #listeners = new Set<WeakRef<DeviceListener>>();

  /** The one `Gpu` of a device. */
  static of(device: GPUDevice): Gpu {
    if (!gpus.has(device)) gpus.set(device, new Gpu(device));
    return gpus.get(device)!;
  }

  private constructor(device: GPUDevice) {
    this.device = device;
    this.limits = readLimits(device.limits) as Gpu["limits"];
    this.features = new Set(device.features as Iterable<string>);
    this.stream = new CommandStream(device);
    device.lost.then(({ message, reason }) => this.#lose(message || reason));
  }

  /** The adapter's name for itself. */
  get description(): string {
    const { description, device, vendor } = this.device.adapterInfo ?? {};
    return description || device || vendor || "unnamed adapter";
  }

  /** The device's one instance of a class, such as a cache of samplers or of blit pipelines, made on first use. */
  service<T>(kind: new (gpu: Gpu) => T): T {
    let service = this.#services.get(kind) as T | undefined;
    if (!service) this.#services.set(kind, service = new kind(this));
    return service;
  }

  /** Adds a listener, and returns the function that removes it. */
  listen(listener: DeviceListener): () => void {
    const reference = new WeakRef(listener);
    for (const other of this.#listeners) if (!other.deref()) this.#listeners.delete(other);
    this.#listeners.add(reference);
    return () => this.#listeners.delete(reference);
  }

  #lose(reason: string): void {
    if (this.lost) return;
    this.lost = true;
    for (const listener of [...this.#listeners]) listener.deref()?.deviceLost(reason);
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
