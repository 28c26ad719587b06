/** What the linker gives: the code of each stage, and the program's interface. */
import type { ConstantValue, Declaration, ShaderFunction, Stage, Variable } from "./tree.ts";
import type { BasicType, Interpolation, SamplerType, Type } from "./types.ts";

/** All the shaders of one stage, merged, without what `main` does not reach. */
export interface LinkedStage {
  readonly stage: Stage;
  /** 100, 300, or 110 to 460; the highest among the stage's shaders. */
  readonly version: number;
  readonly es: boolean;
  /**
   * Every global that the functions or the interface name, of any storage, built-in ones too, in the order of
   * declaration. Initialisers that are not constant run in this order before `main`. A uniform has none here.
   */
  readonly globals: readonly Declaration[];
  /** Callees before their callers, so `main` is the last. There is no recursion. */
  readonly functions: readonly ShaderFunction[];
  readonly main: ShaderFunction;
  /** The built-in variables among `globals`, by name. */
  readonly builtins: ReadonlyMap<string, Variable>;
  /** The globals that the code reads. */
  readonly reads: ReadonlySet<Variable>;
  /** The globals that the code writes. */
  readonly writes: ReadonlySet<Variable>;
  readonly discards: boolean;
  /** The layout qualifiers of a redeclared `gl_FragCoord`. */
  readonly originUpperLeft: boolean;
  readonly pixelCenterInteger: boolean;
}

/** A part of a variable: each step of the path is the index of a struct's field or of an array's element. */
export interface VariablePart {
  readonly variable: Variable;
  readonly path: readonly number[];
}

/** An active vertex input. It takes one location for each column of each element. */
export interface Attribute {
  readonly name: string;
  /** A basic type or, on desktop GL, an array of one. */
  readonly type: Type;
  readonly location: number;
  readonly locationCount: number;
  /** `gl_Vertex` and the like, which have their conventional locations. */
  readonly builtin: boolean;
  readonly variable: Variable;
}

/**
 * A value that the fragment stage reads from the rasteriser; where there is no fragment stage, any vertex output.
 * Structs and blocks are split into their members. `gl_Color`, `gl_SecondaryColor`, `gl_TexCoord`, `gl_FogFragCoord`
 * and `gl_ClipDistance` are listed too, by their names in the fragment stage.
 */
export interface Varying {
  readonly name: string;
  /** A basic type or an array of one. Only a built-in array may have another length in the vertex stage. */
  readonly type: Type;
  readonly interpolation: Interpolation;
  readonly centroid: boolean;
  readonly builtin: boolean;
  /** The explicit location, if any. */
  readonly location?: number;
  /** Absent where the vertex stage is missing or does not have it; the value is then undefined. */
  readonly vertex?: VariablePart;
  /** `gl_BackColor` or `gl_BackSecondaryColor`, where the vertex stage writes it. */
  readonly vertexBack?: VariablePart;
  /** Absent where there is no fragment stage. */
  readonly fragment?: VariablePart;
}

/** A colour output: the shader's own, or `gl_FragColor`, `gl_FragData` or their `gl_Secondary...EXT` twins. */
export interface FragmentOutput {
  readonly name: string;
  /** A scalar, a vector or an array of one; an array takes consecutive locations. */
  readonly type: Type;
  readonly location: number;
  /** 1 for the second source of dual-source blending. */
  readonly index: number;
  readonly builtin: boolean;
  /** `gl_FragColor` where it goes to every draw buffer: on desktop GL, and in ES with `GL_EXT_draw_buffers`. */
  readonly broadcast: boolean;
  readonly variable: Variable;
}

/** The variable that stands for one uniform or block in each stage that uses it. */
export type StageVariables = Readonly<Partial<Record<Stage, Variable>>>;

/** An active uniform of the default block, whole. Built-in state such as `gl_LightSource` is listed like any other. */
export interface UniformVariable {
  readonly name: string;
  /** The stages' own types have this shape, but their structs are other objects. */
  readonly type: Type;
  readonly builtin: boolean;
  readonly variables: StageVariables;
  /** All its parts, in order. */
  readonly leaves: readonly Uniform[];
}

/** A uniform as GL lists it: a basic type, a sampler, or an array of one. */
export interface Uniform {
  /** `lights[0].colour`, or `weights[0]` for an array. */
  readonly name: string;
  readonly type: BasicType | SamplerType;
  readonly isArray: boolean;
  /** The number of elements; 1 where it is not an array. */
  readonly size: number;
  readonly builtin: boolean;
  readonly owner: UniformVariable;
  /** The way from the owner to this part: the indices of fields and elements. */
  readonly path: readonly number[];
  /** The stages whose code may read this part. Empty where none can: it is then not active. */
  readonly stages: readonly Stage[];
  /** The initialiser's components, for all elements. */
  readonly initialValue?: ConstantValue;
  /** The explicit location of the first element. */
  readonly location?: number;
  /** The explicit texture unit of the first element. */
  readonly binding?: number;
}

/** A member of a uniform block as GL lists it, laid out by the std140 rules. */
export interface BlockMember {
  /** Starts with `Block.` where the block has an instance name; ends with `[0]` for an array. */
  readonly name: string;
  readonly type: BasicType;
  readonly isArray: boolean;
  readonly size: number;
  /** The way from the block's struct to this member. */
  readonly path: readonly number[];
  readonly offset: number;
  /** 0 where it is not an array. */
  readonly arrayStride: number;
  /** 0 where it is not a matrix. */
  readonly matrixStride: number;
  readonly rowMajor: boolean;
}

/** An active uniform block. Each element of an array of blocks is one, and they share `members` and `variables`. */
export interface UniformBlock {
  /** `Lights`, or `Lights[1]`. */
  readonly name: string;
  /** The index in its array of blocks, if it is in one. */
  readonly element?: number;
  readonly byteSize: number;
  readonly members: readonly BlockMember[];
  /** The explicit binding point. */
  readonly binding?: number;
  /** Empty for a `std140` or `shared` block that is declared and never read: GL lists those too. */
  readonly variables: StageVariables;
}

/** A vertex output that transform feedback records. */
export interface FeedbackVarying extends VariablePart {
  /** As the caller gave it. */
  readonly name: string;
  readonly type: BasicType;
  /** The number of elements; the path leads to an array where `isArray` is set. */
  readonly size: number;
  readonly isArray: boolean;
  readonly buffer: number;
  /** In bytes, from the start of one vertex's record in its buffer. */
  readonly offset: number;
}

/** What transform feedback records. */
export interface TransformFeedback {
  readonly mode: "interleaved" | "separate";
  readonly varyings: readonly FeedbackVarying[];
  /** The bytes of one vertex in each buffer. */
  readonly strides: readonly number[];
}

/** A linked program. Nothing changes it, so it may be cached and shared. */
export interface LinkedProgram {
  readonly vertex?: LinkedStage;
  readonly fragment?: LinkedStage;
  readonly attributes: readonly Attribute[];
  /** `gl_VertexID`, `gl_InstanceID` and `gl_DrawID`, where the vertex stage reads them. */
  readonly systemInputs: readonly Variable[];
  readonly varyings: readonly Varying[];
  readonly outputs: readonly FragmentOutput[];
  readonly uniformVariables: readonly UniformVariable[];
  /** The active leaves of `uniformVariables`, samplers included. */
  readonly uniforms: readonly Uniform[];
  /** Those of `uniforms` that are samplers. */
  readonly samplers: readonly Uniform[];
  readonly uniformBlocks: readonly UniformBlock[];
  readonly transformFeedback: TransformFeedback;
}
