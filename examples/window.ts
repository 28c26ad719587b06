/** A live X11 window, through `Deno.UnsafeWindowSurface`. Any key closes it; a number as argument, that many frames. */
import * as gl from "../mod.ts";

const [WIDTH, HEIGHT] = [640, 480];
const X = { KEY_PRESS_MASK: 1n, KEY_PRESS: 2, CLIENT_MESSAGE: 33, EVENT_BYTES: 192 };

// Only the window needs FFI. Any library that gives a native window handle will do in Xlib's place.
const { symbols: xlib } = Deno.dlopen("libX11.so.6", {
  XOpenDisplay: { parameters: ["pointer"], result: "pointer" },
  XDefaultRootWindow: { parameters: ["pointer"], result: "u64" },
  XCreateSimpleWindow: {
    parameters: ["pointer", "u64", "i32", "i32", "u32", "u32", "u32", "u64", "u64"],
    result: "u64",
  },
  XStoreName: { parameters: ["pointer", "u64", "buffer"], result: "i32" },
  XSelectInput: { parameters: ["pointer", "u64", "i64"], result: "i32" },
  XInternAtom: { parameters: ["pointer", "buffer", "i32"], result: "u64" },
  XSetWMProtocols: { parameters: ["pointer", "u64", "buffer", "i32"], result: "i32" },
  XMapWindow: { parameters: ["pointer", "u64"], result: "i32" },
  XSync: { parameters: ["pointer", "i32"], result: "i32" },
  XPending: { parameters: ["pointer"], result: "i32" },
  XNextEvent: { parameters: ["pointer", "buffer"], result: "i32" },
});
const cString = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${text}\0`);

const display = xlib.XOpenDisplay(null);
if (!display) {
  console.error("Cannot open an X display. Without a desktop, try: xvfb-run ./dev example window 100");
  Deno.exit(1);
}
const handle = xlib.XCreateSimpleWindow(display, xlib.XDefaultRootWindow(display), 0, 0, WIDTH, HEIGHT, 0, 0n, 0n);
xlib.XStoreName(display, handle, cString("Glissade"));
xlib.XSelectInput(display, handle, X.KEY_PRESS_MASK);
xlib.XSetWMProtocols(display, handle, BigUint64Array.of(xlib.XInternAtom(display, cString("WM_DELETE_WINDOW"), 0)), 1);
xlib.XMapWindow(display, handle);
xlib.XSync(display, 0);

function wantsToClose(): boolean {
  const event = new Int32Array(X.EVENT_BYTES / 4);
  while (xlib.XPending(display)) {
    xlib.XNextEvent(display, event);
    if (event[0] === X.KEY_PRESS || event[0] === X.CLIENT_MESSAGE) return true;
  }
  return false;
}

using context = await gl.createContext({ width: WIDTH, height: HEIGHT, samples: 4 });
const surface = new Deno.UnsafeWindowSurface({
  system: "x11",
  windowHandle: Deno.UnsafePointer.create(handle),
  displayHandle: display,
  width: WIDTH,
  height: HEIGHT,
});
const target = surface.getContext("webgpu") as GPUCanvasContext;
target.configure({ device: context.device, format: navigator.gpu.getPreferredCanvasFormat() });

function drawFrame(seconds: number): void {
  gl.glLoadIdentity();
  gl.glBegin(gl.GL_QUADS); // The sky: black below, blue above.
  for (const [x, y] of [[-1, -1], [1, -1], [1, 1], [-1, 1]]) {
    gl.glColor3f(0, 0, (y + 1) / 4);
    gl.glVertex2f(x, y);
  }
  gl.glEnd();
  gl.glScalef(HEIGHT / WIDTH, 1, 1);
  gl.glRotatef(seconds * 60, 0, 0, 1);
  gl.glBegin(gl.GL_TRIANGLES);
  for (let corner = 0; corner < 3; corner++) {
    gl.glColor3f(Number(corner === 0), Number(corner === 1), Number(corner === 2));
    gl.glVertex2f(0.8 * Math.cos(corner * 2 * Math.PI / 3), 0.8 * Math.sin(corner * 2 * Math.PI / 3));
  }
  gl.glEnd();
}

for (let frame = 0; frame < Number(Deno.args[0] ?? Infinity) && !wantsToClose(); frame++) {
  drawFrame(performance.now() / 1000);
  context.present(target);
  surface.present();
  await new Promise((next) => setTimeout(next, 15));
}
