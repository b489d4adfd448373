/* global document, Redoc, spec */

const container = document.querySelector('#reference')

Redoc.init(
  spec,
  {
    disableTelemetry: true,
    skipBundle: true,
    sanitize: true,
    codeSamples: { languages: [{ lang: 'TypeScript' }, { lang: 'curl' }, { lang: 'Payload' }] },
    downloadUrls: [{ url: new URL(container.dataset.download, document.baseURI).href }],
    scrollYOffset: document.querySelector('.top').offsetHeight,
  },
  container,
)
