// Islandora Workbench's linked agents: `relators:pht:person:Marsh, Edith|relators:dnr:corporate_body:Town Museum`.
import { addTagging, fieldForAgent, type Agent } from '../agents.ts';
import type { RowReader } from './row-reader.ts';

const LINKED_AGENT = /^\w+:(\w+):(?:(person|family|corporate_body):)?(.*\D.*)$/s;
const ELEMENTS = { person: 'persname', family: 'famname', corporate_body: 'corpname' } as const;

export function readIslandoraRow(row: RowReader): void {
  const links = row
    .peek('field_linked_agent')
    .split('|')
    .map((link) => LINKED_AGENT.exec(link.trim()));
  const agents = links.flatMap((link): Agent[] => {
    const [, role, kind, name] = link ?? [];
    return name
      ? [{ name, role, relation: 'creator', element: kind ? ELEMENTS[kind as keyof typeof ELEMENTS] : 'name' }]
      : [];
  });
  for (const agent of agents) {
    const field = fieldForAgent(row.level, agent);
    // A cell that gives some agents only by their numbers stays with staff as well.
    if (agents.length === links.length) {
      row.take('field_linked_agent');
      row.put(field, agent.name);
    } else row.add(field, agent.name);
    if (field) addTagging(row, field, agent);
  }
}
