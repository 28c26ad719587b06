import { assertEquals } from "@std/assert";
import { BoundedCache, SequenceCache, SequenceKey } from "../../src/gpu/bounded_cache.ts";

Deno.test("a bounded cache keeps what is used and forgets the rest", () => {
  const cache = new BoundedCache<number, number>(4);
  for (let i = 0; i < 100; i++) {
    cache.set(i, i);
    assertEquals(cache.get(0), 0);
  }
  assertEquals([cache.get(50), cache.get(99)], [undefined, 99]);
});

Deno.test("sequences whose hashes collide keep their own values", () => {
  const cache = new SequenceCache<string>(4);
  const colliding = (word: number) => Object.assign(new SequenceKey().add(word), { hash: 7 });
  cache.set(colliding(1), "one");
  cache.set(colliding(2), "two");
  assertEquals([1, 2, 3].map((word) => cache.get(colliding(word))), ["one", "two", undefined]);
});
