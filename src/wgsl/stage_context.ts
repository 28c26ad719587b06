/** What the writers of one stage's module share. */
import {
  basicType,
  type Expression,
  type LinkedProgram,
  type LinkedStage,
  type Stage,
  type UniformVariable,
  type Variable,
  type VariablePart,
} from "../glsl/mod.ts";
import { literal } from "./code/literals.ts";
import { ModuleBuilder } from "./code/module_builder.ts";
import { type Basic, mutable, type Value } from "./code/value.ts";
import { constantValue } from "./lowering/constants.ts";
import type { ProgramLayout } from "./program_layout.ts";
import { DefaultBlock } from "./resources/default_block.ts";
import { UniformMemory } from "./resources/uniform_memory.ts";
import type { ShaderVariant } from "./variant.ts";

/** All that decides the text of a stage. */
export interface StageSource {
  readonly program: LinkedProgram;
  readonly layout: ProgramLayout;
  readonly variant: ShaderVariant;
}

/** One stage's module under construction, with its uniforms and its global variables. */
export class StageContext implements StageSource {
  readonly stage: Stage;
  readonly program: LinkedProgram;
  readonly layout: ProgramLayout;
  readonly variant: ShaderVariant;
  /** The stage's code; a desktop program may lack it. */
  readonly shader: LinkedStage | undefined;
  readonly module: ModuleBuilder = new ModuleBuilder();
  readonly memory: UniformMemory = new UniformMemory(this.module);
  readonly defaultBlock: DefaultBlock;
  /** The uniform of the default block that each of the stage's variables stands for. */
  readonly uniforms: Map<Variable, UniformVariable> = new Map();
  /** Globals that are `var<private>`: the shader's own, its inputs and outputs, and copies of uniforms. */
  readonly globals: Map<Variable, Value> = new Map();

  /** The initialisers of globals that are left for the start of `main`, in order. */
  readonly lateInitializers: Map<Value, Expression> = new Map();

  constructor(stage: Stage, source: StageSource, entryPoint: string) {
    this.stage = stage;
    ({ program: this.program, layout: this.layout, variant: this.variant } = source);
    this.shader = this.program[stage];
    this.module.names.claim(entryPoint);
    for (const owner of this.program.uniformVariables) {
      if (owner.variables[stage]) this.uniforms.set(owner.variables[stage], owner);
    }
    for (const { variable, initializer } of this.shader?.globals ?? []) {
      const isPrivate = variable.storage === "uniform" ? variable.name === "gl_DepthRange" : !variable.value;
      if (!isPrivate || this.layout.tableOffsets.has(variable)) continue;
      // A variant that pulls its vertices may run `main` several times, and each run must start afresh.
      if (initializer?.kind === "constant" && initializer.value.every(Number.isFinite) && !this.variant.pulling) {
        this.declareGlobal(variable, constantValue(this.module, variable.type, initializer.value));
      } else {
        const global = this.declareGlobal(variable);
        if (initializer) this.lateInitializers.set(global, initializer);
      }
    }
    this.defaultBlock = new DefaultBlock(this.module, this.memory, source);
  }

  declareGlobal(variable: Variable, initializer?: Value): Value {
    const { module } = this;
    const name = module.names.claim(variable.name);
    const type = module.types.name(variable.type);
    module.add("variables", `var<private> ${name}: ${type}${initializer ? ` = ${initializer.code}` : ""};`);
    this.globals.set(variable, mutable(name, variable.type));
    return this.globals.get(variable)!;
  }

  /** A built-in variable such as `gl_FragCoord`, where the stage has it. */
  builtin<T extends Value = Value>(name: string): T | undefined {
    return this.globals.get(this.shader?.builtins.get(name)!) as T | undefined;
  }

  /** A built-in output, where the stage writes it. */
  writtenBuiltin<T extends Value = Value>(name: string): T | undefined {
    return this.shader?.writes.has(this.shader.builtins.get(name)!) ? this.builtin<T>(name) : undefined;
  }

  /** `gl_Position`, or the origin where the shader never names it. */
  glPosition(): Basic {
    return this.builtin<Basic>("gl_Position") ?? literal(basicType("float", 4), [0, 0, 0, 1]);
  }

  /** A part of an input or an output. */
  part({ variable, path }: VariablePart): Value {
    const whole = this.globals.get(variable) ?? this.declareGlobal(variable);
    return path.reduce((value, index) => this.module.types.part(value, index), whole);
  }

  /** Whether WebGPU's framebuffer y runs against GL's window y. At run time it never does: targets are upside down. */
  get mirrorsWindowY(): boolean {
    return this.layout.standalone?.flipY === false;
  }

  /** The module's text. Nothing may be added afterwards. */
  finish(): string {
    this.defaultBlock.declare();
    return this.module.toString();
  }
}
