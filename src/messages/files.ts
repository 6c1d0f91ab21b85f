/** The English that only an import needs, and that loads with it. */
export const fileMessages = {
  tooLarge: 'The file is over the limit of 32 MB.',
  notUnicode: 'The file is in a legacy code page such as Windows-1252. Save it as UTF-8.',
  emptyFile: 'The file is empty.',
  inCodeFence: 'The JSON is inside a Markdown code block. Keep only what is between the ``` lines.',
  noTables: 'The data holds neither dateFormats nor timelineFormats.',
};
