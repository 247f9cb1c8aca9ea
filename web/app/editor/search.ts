import { search, searchKeymap } from '@codemirror/search';
import { keymap } from '@codemirror/view';
import './search.css';

export default [search({ top: true }), keymap.of(searchKeymap)];
