// What the tests of pages share.
import { execFileSync } from "node:child_process";

export function gamec(...words) {
  return execFileSync("gamec", words, { encoding: "utf8", maxBuffer: 1 << 28 });
}

export function dataOf(html) {
  return JSON.parse(html.match(/id="data">(.*?)<\/script>/s)[1]);
}

/** Gives a function that picks a member of a list. */
export function seeded(seed) {
  let state = seed;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** By gamec's own rules, and not the page's: who has won after these moves, if anyone. */
export function winnerAfter(question, moves) {
  const played = question.find((word) => word.startsWith("--moves="))?.slice("--moves=".length);
  const rest = question.filter((word) => !/^--(moves|depth|player|certificate)=/.test(word));
  const list = `--moves=${[played ?? [], moves].flat().join(",")}`;
  const { winner } = JSON.parse(gamec("solve", ...rest, list, "--depth=0", "--outcome", "--json"));
  return winner;
}
