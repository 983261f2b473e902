import { h } from "preact";

export default function Note({ data }) {
  return h("p", null, data);
}
