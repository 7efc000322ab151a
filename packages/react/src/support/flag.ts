/** The value of a data attribute that is either there or not. */
export const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);
