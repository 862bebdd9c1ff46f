// The parts of rustdoc's JSON (format 57) that freeze.ts reads, and its types as Rust source.

export const FORMAT = 57;

export interface Path { id: number; args: Arguments | null }
type Argument = { lifetime?: string; type?: Type; const?: { expr: string } };
interface Arguments {
  angle_bracketed?: { args: Argument[]; constraints: { name: string; binding: { equality: { type: Type } } }[] };
  parenthesized?: { inputs: Type[]; output: Type | null };
}
export interface Bound { trait_bound?: { trait: Path; modifier: string }; outlives?: string }
export interface Signature { inputs: [string, Type][]; output: Type | null }
export interface Parameter { name: string; kind: { type?: { bounds: Bound[]; is_synthetic: boolean } } }
export interface Generics { params: Parameter[]; where_predicates: { bound_predicate: { type: Type; bounds: Bound[] } }[] }

export interface Type {
  primitive?: string;
  generic?: string;
  resolved_path?: Path;
  tuple?: Type[];
  slice?: Type;
  array?: { type: Type; len: string };
  borrowed_ref?: { lifetime: string | null; is_mutable: boolean; type: Type };
  impl_trait?: Bound[];
  dyn_trait?: { traits: { trait: Path }[]; lifetime: string | null };
  function_pointer?: { sig: Signature; generic_params: Parameter[] };
  qualified_path?: { name: string; self_type: Type };
}

export interface Fields { tuple?: (number | null)[]; plain?: Named; struct?: Named }
interface Named { fields: number[]; has_stripped_fields: boolean }
export interface Fn { sig: Signature; generics: Generics; header: { is_const: boolean }; has_body: boolean }
export interface Impl { generics: Generics; trait: Path | null; for: Type; items: number[]; is_negative: boolean; blanket_impl: Type | null }

export interface Item {
  id: number;
  name: string;
  attrs: unknown[];
  inner: {
    module?: { items: number[] };
    use?: { name: string; id: number; is_glob: boolean };
    function?: Fn;
    struct?: { kind: Fields; generics: Generics; impls: number[] };
    struct_field?: Type;
    enum?: { variants: number[]; generics: Generics; impls: number[] };
    variant?: { kind: Fields; discriminant: { value: string } | null };
    trait?: { items: number[]; bounds: Bound[]; is_dyn_compatible: boolean };
    impl?: Impl;
    constant?: { type: Type };
    static?: { type: Type };
    assoc_const?: { type: Type };
    assoc_type?: { type: Type };
    type_alias?: { type: Type; generics: Generics };
  };
}

export interface Crate {
  root: number;
  format_version: number;
  index: Record<number, Item>;
  paths: Record<number, { path: string[] }>;
}

/** Writes types as code in another crate would. */
export class Speller {
  constructor(
    private readonly pathOf: (id: number) => string,
    /** What `Self` and a lifetime that is left out stand for. */
    private readonly self = "Self",
    private readonly elided = "",
  ) {}

  within(self: string, elided = ""): Speller {
    return new Speller(this.pathOf, self, elided);
  }

  type = (type: Type): string => {
    const { borrowed_ref: borrowed, dyn_trait: dynamic, function_pointer: pointer, qualified_path: qualified } = type;
    if (type.primitive) return type.primitive === "never" ? "!" : type.primitive;
    if (type.generic) return type.generic === "Self" ? this.self : type.generic;
    if (type.resolved_path) return this.path(type.resolved_path);
    if (type.tuple) return `(${type.tuple.map(this.type).join(", ")}${type.tuple.length === 1 ? "," : ""})`;
    if (type.slice) return `[${this.type(type.slice)}]`;
    if (type.array) return `[${this.type(type.array.type)}; ${type.array.len}]`;
    if (type.impl_trait) return `impl ${this.bounds(type.impl_trait)}`;
    if (qualified) return `${this.type(qualified.self_type)}::${qualified.name}`;
    if (borrowed) {
      const lifetime = this.lifetime(borrowed.lifetime);
      return `&${lifetime && `${lifetime} `}${borrowed.is_mutable ? "mut " : ""}${this.type(borrowed.type)}`;
    }
    if (dynamic) {
      const parts = [...dynamic.traits.map(({ trait }) => this.path(trait)), ...(dynamic.lifetime ? [this.lifetime(dynamic.lifetime) || "'_"] : [])];
      return parts.length > 1 ? `(dyn ${parts.join(" + ")})` : `dyn ${parts[0]}`;
    }
    if (pointer) {
      const binder = pointer.generic_params.map(({ name }) => name).join(", ");
      return `${binder && `for<${binder}> `}fn${this.call(pointer.sig.inputs.map(([, input]) => input), pointer.sig.output)}`;
    }
    throw new Error(`A kind of type is not known: ${JSON.stringify(type)}`);
  };

  path({ id, args }: Path): string {
    if (args?.parenthesized) return this.pathOf(id) + this.call(args.parenthesized.inputs, args.parenthesized.output);
    const { args: given = [], constraints = [] } = args?.angle_bracketed ?? {};
    const list = [
      ...given.map(({ lifetime, type, const: value }) => (type ? this.type(type) : (value?.expr ?? (this.lifetime(lifetime) || "'_")))),
      ...constraints.map(({ name, binding }) => `${name} = ${this.type(binding.equality.type)}`),
    ];
    return this.pathOf(id) + angled(list);
  }

  bounds(bounds: Bound[]): string {
    const spell = ({ trait_bound: bound, outlives }: Bound) =>
      bound ? (bound.modifier === "maybe" ? "?" : "") + this.path(bound.trait) : outlives && (this.lifetime(outlives) || "'_");
    return bounds.map(spell).filter(Boolean).join(" + ");
  }

  /** Lifetimes come first, as Rust demands. */
  parameters(...all: Generics[]): string[] {
    const named = all.flatMap(({ params }) => params).filter(({ kind }) => !kind.type?.is_synthetic);
    const spell = ({ name, kind }: Parameter) => {
      const later = all.flatMap((it) => it.where_predicates).filter((it) => it.bound_predicate.type.generic === name);
      const bounds = [...(kind.type?.bounds ?? []), ...later.flatMap((it) => it.bound_predicate.bounds)];
      return bounds.length > 0 ? `${name}: ${this.bounds(bounds)}` : name;
    };
    return named.toSorted((a, b) => Number(!!a.kind.type) - Number(!!b.kind.type)).map(spell);
  }

  private lifetime(given?: string | null): string {
    return given && given !== "'_" ? given : this.elided;
  }

  private call(inputs: Type[], output: Type | null): string {
    const inner = this.within(this.self);
    return `(${inputs.map(inner.type).join(", ")})${output ? ` -> ${inner.type(output)}` : ""}`;
  }
}

export function angled(list: string[]): string {
  return list.length > 0 ? `<${list.join(", ")}>` : "";
}
