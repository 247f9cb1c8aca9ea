import { type JSX, render } from 'preact';
import { type Contender, sideOf } from '../../experiments/why/contender.ts';
import { loadExample } from '../examples/examples.ts';
import { GenomeComparison } from '../genome/comparison.tsx';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { Dialog, Loading } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import type { Question } from './props.ts';

async function load({ subject, against = [] }: Question) {
  const ancestor = await loadExample('ancestor');
  const other = against[0] ?? { name: ancestor?.name ?? '', program: ancestor };
  const read = async (contender: Contender) => {
    const frontEnd = await loadPageFrontEnd({ machine: 'synthetica', ...contender.program });
    return {
      ...contender,
      machine: frontEnd.machine,
      image: sideOf(frontEnd.machine, [frontEnd], contender)?.image,
    };
  };
  return Promise.all([read(other), read(subject)]);
}

function Report({ question, onClose }: { question: Question; onClose(): void }): JSX.Element {
  const [before, after] = useLoaded(() => load(question), question).value ?? [];
  return (
    <Dialog wide title={question.subject.name} onClose={onClose}>
      {before?.image && after?.image ? (
        <GenomeComparison
          machine={before.machine}
          before={before.image}
          after={after.image}
          beforeName={before.name}
          afterName={after.name}
          context={1}
        />
      ) : (
        <Loading />
      )}
    </Dialog>
  );
}

export function showReport(question: Question): void {
  const root = document.body.appendChild(document.createElement('div'));
  function close(): void {
    render(null, root);
    root.remove();
  }
  render(<Report question={question} onClose={close} />, root);
}
