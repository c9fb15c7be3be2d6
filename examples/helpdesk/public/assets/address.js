// A refused form is shown at the address that it was sent to. Put back its page's, which can be reloaded and shared.
history.replaceState(null, '', document.currentScript.dataset.address);
