import type { VNode } from "preact";

interface Props<Option> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange(value: Option): void;
}

export function SelectField<Option extends string>({
  label,
  options,
  value,
  onChange,
}: Props<Option>): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        value={value}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex] ?? value)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}
