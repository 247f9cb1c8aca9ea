import './controls.css';
import './surfaces.css';

export { Button, LinkButton } from './button.tsx';
export { Segmented, Tabs } from './choices.tsx';
export { classes } from './classes.ts';
export { Dialog } from './dialog.tsx';
export { Field } from './field.tsx';
export { Icon, type IconName } from './icon.tsx';
export { Menu, type MenuEntry, type MenuItem } from './menu.tsx';
export { Banner, Toasts, type Tone, toast, withdrawToast } from './notice.tsx';
export { Panel } from './panel.tsx';
export { Loading, Progress } from './progress.tsx';
export { Trouble } from './trouble.tsx';
