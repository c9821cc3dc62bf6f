// What only an app can do. Without a handler, each procedure does nothing.

/** By name, what a procedure returns if the host has no handler for it. */
export const APP_PROCEDURES: Record<string, string | number | undefined> = {
  ...Object.fromEntries(
    `alert toast sheet open-url
    insert delete-char delete-backward-char delete-region forward-char backward-char next-line
    previous-line goto-char beginning-of-line end-of-line beginning-of-buffer end-of-buffer
    set-current-item-state! set-current-item-priority! set-current-item-scheduled!
    set-current-item-deadline! delete-current-item-scheduled! delete-current-item-deadline!`
      .split(/\s+/)
      .map((name) => [name, undefined])
  ),
  point: 0,
  'point-min': 0,
  'point-max': 0,
  'region-beginning': 0,
  'region-end': 0,
  'buffer-string': '',
  'buffer-substring': ''
}

/** `set!` accepts any variable. These have initial values, so that code can also add to a list. */
export const APP_VARIABLES = `
(defvar editor-font "" "The font of an app's editor.")
(defvar editor-toolbar-items '() "The buttons above an app's keyboard: a label and code for each.")
(defvar item-editor-menu '() "The actions of an app's item editor: a label and code for each.")
(defvar item-templates '() "An app's templates for new items.")
(defvar org-priorities '("A" "B" "C") "The priorities that an app offers.")
(defvar ui-start-tab "agenda" "The view that an app opens with.")`
