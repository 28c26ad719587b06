await (await navigator.gpu.requestAdapter())!.requestDevice();
console.log(Deno.memoryUsage().rss);
