/* global document, navigator */

// Browsers offer the clipboard in secure contexts only.
for (const block of navigator.clipboard ? document.querySelectorAll('div.code') : []) {
  const button = block.appendChild(document.createElement('button'))
  const reset = () => (button.textContent = 'Copy')
  reset()
  button.addEventListener('blur', reset)
  button.addEventListener('click', () =>
    navigator.clipboard.writeText(block.querySelector('code').textContent).then(
      () => (button.textContent = 'Copied'),
      () => (button.textContent = 'Not copied'),
    ),
  )
}
