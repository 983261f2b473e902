/** Gives a class of element a string property for each of these attributes. */
export function reflect(prototype: HTMLElement, attributes: readonly string[]): void {
  for (const name of attributes) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement): string {
        return this.getAttribute(name) ?? "";
      },
      set(this: HTMLElement, value: string | null | undefined): void {
        if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
}
