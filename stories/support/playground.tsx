import { CustomTextField, FieldwrightProvider, useValidated } from '@fieldwright/react';
import type { Spec } from '@fieldwright/core';
import { useState, type ReactElement } from 'react';
import { ALL_TEXT_RULES, FORMATTERS, nameOf, TEXT_RULE_FAMILIES } from './catalog.ts';
import { LANGUAGES } from './languages.ts';
import './playground.css';

interface ChoicesProps {
  legend: string;
  sources: string[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

function Choices({ legend, sources, chosen, onChange }: ChoicesProps) {
  const toggle = (source: string) =>
    onChange(
      chosen.includes(source) ? chosen.filter((other) => other !== source) : [...chosen, source],
    );
  return (
    <fieldset>
      <legend>{legend}</legend>
      {sources.map((source) => (
        <label key={source} title={source}>
          <input
            type="checkbox"
            checked={chosen.includes(source)}
            onChange={() => toggle(source)}
          />
          {nameOf(source)}
        </label>
      ))}
    </fieldset>
  );
}

type Settings = Pick<Spec, 'strategy' | 'collect'>;

function Bench({ strategy = 'required', collect = 'all' }: Settings) {
  const [rules, setRules] = useState(['isEmail', 'suggestEmail']);
  const [formatters, setFormatters] = useState(['trimmed', 'lowercased']);
  const text = useValidated({
    rules: rules.flatMap((source) => ALL_TEXT_RULES[source] ?? []),
    formatters: formatters.flatMap((source) => FORMATTERS[source] ?? []),
    showErrors: 'change',
    strategy,
    collect,
  });
  const code = `validate(${JSON.stringify(text.text)}, {
  formatters: [${formatters.join(', ')}],
  rules: [${rules.join(', ')}],
  strategy: '${strategy}',
  collect: '${collect}',
});`;

  return (
    <div className="playground">
      <div>
        <CustomTextField
          field={text}
          viewModel={{ label: 'Text', description: 'Steps run in the order that you tick them' }}
        />
        <pre dir="ltr">{code}</pre>
        <pre dir="ltr" data-testid="result">
          {JSON.stringify(text.result, undefined, 2)}
        </pre>
      </div>
      <div>
        <Choices
          legend="Formatters"
          sources={Object.keys(FORMATTERS)}
          chosen={formatters}
          onChange={setFormatters}
        />
        {TEXT_RULE_FAMILIES.map(([family, examples]) => (
          <Choices
            key={family}
            legend={family}
            sources={examples.map(({ source }) => source)}
            chosen={rules}
            onChange={setRules}
          />
        ))}
      </div>
    </div>
  );
}

/** Tick rules and formatters, type, and see the result. */
export function Playground({
  language = 'en-US',
  ...settings
}: Settings & { language?: string }): ReactElement {
  return (
    <FieldwrightProvider {...LANGUAGES[language]}>
      <Bench {...settings} />
    </FieldwrightProvider>
  );
}
