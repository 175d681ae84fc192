/** What follows a class's name in a problem's row. Many messages start with that name themselves. */
export function afterOwner(owner: string, message: string): string {
  const rest = message.slice(owner.length);
  return message.startsWith(owner) && /^[\s'’:,]/.test(rest) ? rest : ` ${message}`;
}
