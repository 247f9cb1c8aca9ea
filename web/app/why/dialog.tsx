import { type JSX, render } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Machine } from '../../bridge/program/machine.ts';
import { worldRules } from '../../bridge/world/world.ts';
import { arenaOf } from '../../experiments/why/arena.ts';
import type { Contender } from '../../experiments/why/contender.ts';
import { inLanguageOf } from '../../experiments/why/summary.ts';
import { language, useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { Button, Dialog, Field, Loading } from '../ui/index.ts';
import { ErrorBoundary, LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { messages } from './messages.ts';
import type { Question } from './props.ts';
import { Report } from './report.tsx';
import { loadRivals, type Rivals } from './rivals.ts';
import './why.css';
import './changes.css';
import './evidence.css';

const isSame = (a: Contender, b: Contender): boolean =>
  a.name === b.name && a.program?.source === b.program?.source;

function Picker({
  question,
  machine,
  examples,
  ancestors,
}: Rivals & { question: Question; machine: Machine }): JSX.Element {
  const text = useMessages(messages);
  const { subject, against = [], laws = {} } = question;
  const choices = [...against, ...examples];
  const ancestor = inLanguageOf(subject, ancestors) as Contender;
  const [other, setOther] = useState(against[0] ?? ancestor);
  const arena = useMemo(() => question.arena ?? arenaOf(worldRules(machine), laws), []);
  const company = (question.company ?? []).filter(
    (each) => !isSame(each, subject) && !isSame(each, other),
  );
  // Under contact a program may be good only against another, such as a virus.
  const [wantsCompany, setWantsCompany] = useState(Boolean(laws.contact));
  const withCompany = wantsCompany && company.length > 0;
  const option = (contender: Contender): JSX.Element => {
    const at = choices.indexOf(contender);
    return (
      <option key={at} value={at}>
        {contender.name}
      </option>
    );
  };
  return (
    <>
      <div class="why-picker">
        <Field inline label={text.compareWith}>
          <select
            value={choices.indexOf(other)}
            onChange={(event) => setOther(choices[Number(event.currentTarget.value)] ?? other)}
          >
            {against.map(option)}
            <optgroup label={text.examples}>{examples.map(option)}</optgroup>
          </select>
        </Field>
        {company[0] && (
          <label>
            <input
              type="checkbox"
              checked={withCompany}
              onChange={() => setWantsCompany(!withCompany)}
            />
            {text.withCompany(company.length, company[0].name)}
          </label>
        )}
      </div>
      <Report
        key={`${choices.indexOf(other)} ${withCompany}`}
        machine={machine}
        task={{ subject, other, company, laws, language: language.value }}
        arena={arena}
        withCompany={withCompany}
        remark={other === against[0] ? question.remark : undefined}
        alternative={
          <Button onClick={() => setOther(ancestor)}>{text.sameLanguage(ancestor.name)}</Button>
        }
      />
    </>
  );
}

function WhyDialog({ question, onClose }: { question: Question; onClose(): void }): JSX.Element {
  const text = useMessages(messages);
  const { value, error } = useLoaded(
    () => Promise.all([loadPageMachine(), loadRivals()]),
    question,
  );
  const waiting = error ? <LoadFailure error={error} /> : <Loading />;
  return (
    <Dialog title={text.title(question.subject.name)} onClose={onClose}>
      <ErrorBoundary>
        {value ? <Picker question={question} machine={value[0]} {...value[1]} /> : waiting}
      </ErrorBoundary>
    </Dialog>
  );
}

let closeOpenReport: (() => void) | undefined;

/** In place of any that is open. It closes when the page goes elsewhere. */
export function showReport(question: Question): void {
  closeOpenReport?.();
  const root = document.body.appendChild(document.createElement('div'));
  root.className = 'why';
  function close(): void {
    removeEventListener('hashchange', close);
    render(null, root);
    root.remove();
  }
  closeOpenReport = close;
  addEventListener('hashchange', close);
  render(<WhyDialog question={question} onClose={close} />, root);
}
