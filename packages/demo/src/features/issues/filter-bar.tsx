import { useSearch } from "@wayside/preact";
import type { VNode } from "preact";
import { statuses } from "../../model.ts";
import { filterSchema, sortOrders } from "./filter.ts";
import { SelectField } from "./select-field.tsx";

export function FilterBar(): VNode {
  const [filter, update] = useSearch(filterSchema);

  return (
    <search class="filters">
      <label class="field">
        <span>Search</span>
        <input
          type="search"
          name="q"
          value={filter.q}
          onInput={(event) => update({ q: event.currentTarget.value })}
        />
      </label>
      <fieldset>
        <legend>Status</legend>
        {statuses.map((status) => (
          <label key={status} class="choice">
            <input
              type="checkbox"
              value={status}
              checked={filter.status.includes(status)}
              onChange={({ currentTarget: { checked } }) => {
                const others = filter.status.filter((other) => other !== status);
                // Unlike a keystroke, this is worth a step of the Back button.
                update({ status: checked ? [...others, status] : others }, { push: true });
              }}
            />
            {status}
          </label>
        ))}
      </fieldset>
      <SelectField
        label="Sort by"
        options={sortOrders}
        value={filter.sort}
        onChange={(sort) => update({ sort })}
      />
    </search>
  );
}
