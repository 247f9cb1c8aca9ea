import { search, searchKeymap } from '@codemirror/search';
import { keymap } from '@codemirror/view';

export default [search({ top: true }), keymap.of(searchKeymap)];
