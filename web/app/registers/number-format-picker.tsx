import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { Segmented } from '../ui/index.ts';
import { messages } from './messages.ts';
import { numberFormat } from './number-format.ts';
import { NUMBER_FORMATS } from './numbers.ts';

export function NumberFormatPicker(): JSX.Element {
  const text = useMessages(messages);
  return (
    <Segmented
      small
      label={text.numberFormat}
      value={numberFormat.value}
      options={NUMBER_FORMATS.map((value) => ({
        value,
        title: text.formatNames[value],
        label: (
          <>
            <span aria-hidden="true">{text.formats[value]}</span>
            <span class="visually-hidden">{text.formatNames[value]}</span>
          </>
        ),
      }))}
      onChange={(format) => {
        numberFormat.value = format;
      }}
    />
  );
}
