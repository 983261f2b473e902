import type { ComponentChildren, ComponentType, VNode } from "preact";

export interface Product {
  id: number;
  name: string;
  blurb: string;
  price: number;
}

/** A Link, or a plain anchor. */
export type Anchor = "a" | ComponentType<{ href: string; children: ComponentChildren }>;

export async function findProducts(count: number): Promise<Product[]> {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `Product ${id}`,
    blurb: "Hard-wearing, light & easy to mend.",
    price: 10 + id,
  }));
}

export function Shop({
  products,
  A,
  children,
}: {
  products: Product[];
  A: Anchor;
  children?: ComponentChildren;
}): VNode {
  return (
    <main>
      <h1>Shop</h1>
      <button
        type="button"
        onClick={({ currentTarget }) => (currentTarget.dataset.clickedAt ??= `${performance.now()}`)}
      >
        Basket
      </button>
      <ul>
        {products.map(({ id, name, blurb, price }) => (
          <li key={id} class="product">
            <img src="data:," alt={name} width={80} height={80} />
            <h2>
              <A href={`/products/${id}`}>{name}</A>
            </h2>
            <p>{blurb}</p>
            <p class="price">
              <strong>{price.toFixed(2)}</strong> <small>with tax</small>
            </p>
          </li>
        ))}
      </ul>
      {children}
    </main>
  );
}
