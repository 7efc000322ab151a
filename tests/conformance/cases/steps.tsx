// A control in a step that leaves the page and comes back, as that of a wizard or a union does.
import { useWatch } from '@fieldwright/react';
import { settle } from '../check.ts';

const pressReset = (page) => page.user.click(page.byId('reset'));

/** The cases for one way to leave. `Leaving` gets `isAway` and the control. */
export function stepCases(Leaving) {
  function Step({ form, scene, children }) {
    const isDirty = useWatch(form, (snapshot) => snapshot.isDirty);
    return (
      <Leaving isAway={scene.isAway || (scene.leavesWhenDirty && isDirty)}>{children}</Leaving>
    );
  }

  /** The control's markup keeps the second sample, or nothing, as its default. */
  async function loadFirstLate(page, mounted) {
    await page.show({ Step, initialValues: { answer: mounted?.value }, itemOf: mounted?.value });
    await page.update({ initialValues: { answer: page.first.value }, itemOf: page.first.value });
    await page.shows(page.first);
  }

  const cases = [
    ...['nothing', 'another'].map((before) => ({
      name: `comes back by a reset button with the value that was loaded over ${before}`,
      async run(page) {
        await loadFirstLate(page, before === 'another' ? page.second : undefined);
        await page.update({ leavesWhenDirty: true });
        page.log.form.setValues({ answer: page.second.value });
        await settle();
        await pressReset(page);
        await settle();
        await page.shows(page.first);
        await page.submits(page.first);
      },
    })),
    {
      name: 'comes back after a reset with the value that was loaded',
      async run(page) {
        await loadFirstLate(page, page.second);
        await page.update({ isAway: true });
        await pressReset(page);
        await settle();
        await page.update({ isAway: false });
        await page.shows(page.first);
        await page.submits(page.first);
      },
    },
    ...['without a reset', 'after a reset'].map((when) => ({
      name: `comes back with the value that was set meanwhile, ${when}`,
      async run(page) {
        await loadFirstLate(page);
        await page.update({ isAway: true, itemOf: page.second.value });
        if (when === 'after a reset') await pressReset(page).then(settle);
        page.log.form.setValues({ answer: page.second.value });
        await page.update({ isAway: false });
        await page.shows(page.second);
        await page.submits(page.second);
      },
    })),
  ];
  return cases.map((each) => ({ ...each, host: '<Form>' }));
}

export const UNMOUNTED = stepCases(({ isAway, children }) => !isAway && children);
