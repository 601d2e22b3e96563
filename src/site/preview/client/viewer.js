// The viewer's module finds the library in a global, so the library comes first.
const pdfjs = await import('/pdfjs/pdf.min.mjs');
const { EventBus, LinkTarget, PDFLinkService, PDFViewer } = await import('/pdfjs/pdf_viewer.mjs');

pdfjs.GlobalWorkerOptions.workerSrc = '/pdfjs/pdf.worker.min.mjs';
const worker = new pdfjs.PDFWorker();

/** One version of one PDF, in a scrolling box of its own. */
class Sheet {
  element = document.createElement('div');
  events = new EventBus();
  #closing = new AbortController();
  #task;

  constructor(stage) {
    this.element.className = 'sheet pending';
    this.element.tabIndex = 0;
    this.element.append(Object.assign(document.createElement('div'), { className: 'pdfViewer' }));
    stage.append(this.element);
    this.links = new PDFLinkService({ eventBus: this.events, externalLinkTarget: LinkTarget.BLANK });
    this.viewer = new PDFViewer({
      container: this.element,
      eventBus: this.events,
      linkService: this.links,
      abortSignal: this.#closing.signal,
    });
    this.links.setViewer(this.viewer);
  }

  /** Ends when the pages in view are drawn. `view` is asked late, since the reader may scroll meanwhile. */
  async open(url, view) {
    this.#task = pdfjs.getDocument({ url, worker, docBaseUrl: url, isEvalSupported: false, wasmUrl: '/pdfjs/' });
    const pdf = await this.#task.promise;
    const laidOut = this.#next('pagesinit');
    this.viewer.setDocument(pdf);
    this.links.setDocument(pdf);
    await laidOut;
    const drawn = this.#next('pagerendered');
    this.view = view();
    // A tab in the background draws nothing.
    await Promise.race([drawn, new Promise((done) => setTimeout(done, 1500))]);
  }

  get view() {
    return { zoom: this.viewer.currentScaleValue, top: this.element.scrollTop, left: this.element.scrollLeft };
  }

  set view({ zoom, top, left }) {
    if (zoom !== this.viewer.currentScaleValue) this.viewer.currentScaleValue = zoom;
    this.element.scrollTo(left, top);
    this.viewer.update();
  }

  close() {
    this.viewer.setDocument(null);
    this.#closing.abort();
    this.#task?.destroy();
    this.element.remove();
  }

  #next(name) {
    return new Promise((done) => this.events.on(name, done, { once: true }));
  }
}

/** Shows one PDF at a time. A new version is drawn out of sight and then takes the old one's place, so nothing jumps. */
export class Viewer {
  #stage;
  #onChange;
  #sheet;
  #name;
  #wanted;
  #views = new Map();

  /** `onChange` is given the page, the page count and the scale. */
  constructor(stage, onChange) {
    this.#stage = stage;
    this.#onChange = onChange;
    new ResizeObserver(() => {
      const zoom = this.#sheet?.view.zoom;
      if (zoom && Number.isNaN(Number(zoom))) this.zoomTo(zoom);
    }).observe(stage);
  }

  /** `name` is the same for all versions of one document. */
  async show(name, url) {
    if (url === this.#wanted) return;
    this.#wanted = url;
    const sheet = new Sheet(this.#stage);
    try {
      await sheet.open(url, () => this.#viewFor(name));
    } catch (error) {
      sheet.close();
      if (url !== this.#wanted) return;
      this.#wanted = undefined;
      throw error;
    }
    if (url === this.#wanted) this.#replace(name, sheet);
    else sheet.close();
  }

  clear() {
    this.#wanted = undefined;
    this.#drop();
  }

  goTo(page) {
    const viewer = this.#sheet?.viewer;
    if (viewer && Number.isInteger(page)) viewer.currentPageNumber = Math.min(Math.max(page, 1), viewer.pagesCount);
    this.#report();
  }

  zoomBy(steps) {
    this.#sheet?.viewer.updateScale({ steps });
  }

  zoomTo(zoom) {
    if (this.#sheet) this.#sheet.viewer.currentScaleValue = zoom;
  }

  #viewFor(name) {
    if (name === this.#name) return this.#sheet.view;
    return this.#views.get(name) ?? { zoom: this.#sheet?.view.zoom ?? 'auto', top: 0, left: 0 };
  }

  #replace(name, sheet) {
    const hadFocus = this.#sheet?.element.contains(document.activeElement);
    sheet.view = this.#viewFor(name);
    this.#drop();
    this.#sheet = sheet;
    this.#name = name;
    sheet.element.classList.remove('pending');
    if (hadFocus) sheet.element.focus({ preventScroll: true });
    for (const event of ['pagechanging', 'scalechanging']) sheet.events.on(event, () => this.#report());
    this.#report();
  }

  #drop() {
    if (this.#sheet) this.#views.set(this.#name, this.#sheet.view);
    this.#sheet?.close();
    this.#sheet = undefined;
    this.#name = undefined;
  }

  #report() {
    const viewer = this.#sheet?.viewer;
    if (viewer) this.#onChange(viewer.currentPageNumber, viewer.pagesCount, viewer.currentScale);
  }
}
