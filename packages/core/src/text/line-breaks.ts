/** A form posts as CRLF what its text area held as LF. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');
