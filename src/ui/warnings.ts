/** Gives a function that warns in a tag's name, but not twice running with the same words on one topic. */
export function warnerFor(tag: string): (topic: string, text: string) => void {
  const said = new Map<string, string>();
  return (topic, text) => {
    if (said.get(topic) !== text) console.warn(`<${tag}> ${text}`);
    said.set(topic, text);
  };
}
