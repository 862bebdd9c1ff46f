// For each public item, Rust code that compiles only as long as programs that use the item do.

import { angled, type Crate, type Fields, type Fn, type Generics, type Impl, type Item, type Speller } from "./rustdoc.ts";

const NO_GENERICS: Generics = { params: [], where_predicates: [] };
/** No stable program can name the first three, and Rust makes no promise about the others. */
const UNPROMISED = /(Freeze|UnsafeUnpin|StructuralPartialEq|Unpin|UnwindSafe)$/;

export class Uses {
  private count = 0;

  constructor(
    private readonly crate: Crate,
    private readonly speller: Speller,
  ) {}

  of({ inner, attrs }: Item, path: string): string[] {
    const value = inner.constant ?? inner.static;
    if (inner.function) return [this.call(inner.function, path)];
    if (value) return [this.check([], "", `is::<${this.speller.type(value.type)}>(&${path});`)];
    if (inner.trait) return this.trait(inner.trait, path);
    const { generics } = inner.struct ?? inner.enum ?? inner.type_alias!;
    const [parameters, type] = [this.speller.parameters(generics), path + angled(generics.params.map(({ name }) => name))];
    if (inner.type_alias) return [this.check(parameters, `it: &${type}`, `is::<${this.speller.type(inner.type_alias.type)}>(it);`)];
    const { impls } = inner.struct ?? inner.enum!;
    const isOpen = attrs.includes("non_exhaustive");
    const variants = (inner.enum?.variants ?? []).map((id) => this.crate.index[id]);
    const arms = inner.struct
      ? [this.arm(path, inner.struct.kind, isOpen, type)]
      : variants.map((it) => this.arm(`${path}::${it.name}`, it.inner.variant!.kind, it.attrs.includes("non_exhaustive"), type));
    const shape = this.check(parameters, `it: &${type}`, `match it { ${arms.join(" ")}${inner.enum && isOpen ? " _ => {}" : ""} }`);
    return [shape, ...this.discriminants(path, variants), ...this.implementations(impls.map((id) => this.crate.index[id].inner.impl!))];
  }

  private check(parameters: string[], inputs: string, body: string, output = ""): string {
    return `fn _${++this.count}${angled(parameters)}(${inputs})${output} { ${body} }`;
  }

  private call({ sig, generics, header }: Fn, path: string, self = "Self", outer = NO_GENERICS, extra: string[] = []): string {
    const borrowsSelf = sig.inputs[0]?.[0] === "self" && sig.inputs[0][1].borrowed_ref?.lifetime === null;
    const [plain, tied] = [this.speller.within(self), this.speller.within(self, borrowsSelf ? "'this" : "")];
    const names = sig.inputs.map((_, at) => String.fromCodePoint(97 + at));
    const inputs = sig.inputs.map(([, type], at) => `${names[at]}: ${(at === 0 ? tied : plain).type(type)}`);
    const parameters = [...(borrowsSelf ? ["'this"] : []), ...plain.parameters(outer, generics), ...extra];
    const output = sig.output ? ` -> ${tied.type(sig.output)}` : "";
    return (header.is_const ? "const " : "") + this.check(parameters, inputs.join(", "), `${path}(${names.join(", ")})`, output);
  }

  /** A pattern without `..` also fails when a field is added. */
  private arm(path: string, kind: Fields, isOpen: boolean, self: string): string {
    const named = kind.plain ?? kind.struct;
    const ids = named?.fields ?? kind.tuple ?? [];
    const fields = ids.flatMap((id) => (id === null ? [] : [this.crate.index[id]]));
    const rest = isOpen || named?.has_stripped_fields || ids.includes(null) ? [".."] : [];
    const bound = (name: string) => (named ? name : `_${name}`);
    const pattern = [...fields.map(({ name }) => bound(name)), ...rest].join(", ");
    const types = fields.map(({ name, inner }) => `is::<${this.speller.within(self).type(inner.struct_field!)}>(${bound(name)}); `);
    const head = named || rest.length > 0 ? ` { ${pattern} }` : kind.tuple ? `(${pattern})` : "";
    return `${path}${head} => { ${types.join("")}}`;
  }

  private discriminants(path: string, variants: Item[]): string[] {
    if (variants.length === 0 || variants.some(({ inner }) => typeof inner.variant!.kind !== "string")) return [];
    let value = -1;
    const equations = variants.map(({ name, inner }) => `${path}::${name} as isize == ${(value = Number(inner.variant!.discriminant?.value ?? value + 1))}`);
    return [`const _: () = assert!(${equations.join(" && ")});`];
  }

  private implementations(impls: Impl[]): string[] {
    const traits = new Map<string, { impl: Impl; bounds: string[] }>();
    const members: string[] = [];
    for (const impl of impls.filter((it) => !it.is_negative && !it.blanket_impl)) {
      const self = this.speller.type(impl.for);
      if (!impl.trait) {
        members.push(...impl.items.map((id) => this.member(this.crate.index[id], `<${self}>`, self, impl.generics)));
      } else if (!UNPROMISED.test(this.crate.paths[impl.trait.id].path.at(-1)!) && impl.generics.params.every(({ kind }) => !kind.type)) {
        if (!traits.has(self)) traits.set(self, { impl, bounds: [] });
        traits.get(self)!.bounds.push(this.speller.within("T", "'any").path(impl.trait));
      }
    }
    const implemented = [...traits].map(([self, { bounds }]) => {
      const lifetimes = [...new Set(bounds.join().match(/'(?!static)\w+/g))];
      const has = `fn has${angled([...lifetimes, `T: ${bounds.toSorted().join(" + ")}`])}() {}`;
      return this.check([], "", `${has} has::<${self.replaceAll(/'\w+/g, "'static")}>();`);
    });
    return [...implemented, ...members];
  }

  private member({ name, inner }: Item, owner: string, self: string, generics: Generics, extra: string[] = []): string {
    if (inner.function) return this.call(inner.function, `${owner}::${name}`, self, generics, extra);
    const type = this.speller.within(self).type(inner.assoc_const!.type);
    return this.check([...this.speller.parameters(generics), ...extra], "", `is::<${type}>(&${owner}::${name});`);
  }

  /** A trait is both called and implemented. */
  private trait({ items, bounds, is_dyn_compatible }: NonNullable<Item["inner"]["trait"]>, path: string): string[] {
    const members = items.map((id) => this.crate.index[id]);
    const required = members.flatMap(({ name, inner }) => {
      if (inner.assoc_const) return [`const ${name}: ${this.speller.type(inner.assoc_const.type)} = unreachable!();`];
      const { sig, generics, has_body } = inner.function!;
      const inputs = sig.inputs.map(([input, type]) => `${input === "self" ? input : "_"}: ${this.speller.type(type)}`);
      const output = sig.output ? ` -> ${this.speller.type(sig.output)}` : "";
      return has_body ? [] : [`fn ${name}${angled(this.speller.parameters(generics))}(${inputs.join(", ")})${output} { unreachable!() }`];
    });
    const implementor = `struct Own<T>(T); impl<T> ${path} for Own<T> where Self: ${this.speller.bounds(bounds)} { ${required.join(" ")} }`;
    return [
      this.check([], is_dyn_compatible ? `_: &dyn ${path}` : "", implementor),
      ...members.map((member) => this.member(member, `<Own as ${path}>`, "Own", NO_GENERICS, [`Own: ${path}`])),
    ];
  }
}
