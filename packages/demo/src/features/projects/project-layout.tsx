import type { VNode } from "preact";
import { View } from "../../shell/view.tsx";
import { WithPreview } from "../issues/preview.tsx";

export function ProjectLayout(): VNode {
  return (
    <WithPreview>
      <View />
    </WithPreview>
  );
}
