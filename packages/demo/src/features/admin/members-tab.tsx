import type { VNode } from "preact";
import type { User } from "../../model.ts";

export function MembersTab({ data: members }: { data: User[] }): VNode {
  return (
    <section class="stack">
      <h2>Members</h2>
      <table>
        <thead>
          <tr>
            <th>Name</th>
            <th>Group</th>
          </tr>
        </thead>
        <tbody>
          {members.map(({ id, name, group }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{group}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
