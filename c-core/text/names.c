#include "text/names.h"

#include "text/characters.h"

// A trie of folded characters, each cut into groups of bits so that no node has many children.
// Node 0 is the root, so 0 also means "none".
typedef struct {
  uint32_t child, sibling;  // its first child, and its parent's next
  uint32_t definition;      // of the name that ends here: its index plus 1
  uint32_t line;            // where that name is defined
  uint8_t key;              // the bits that lead here, and KEY_MORE if the character has more
} Node;

enum { KEY_BITS = 7, KEY_MORE = 1 << KEY_BITS, MOST_SUGGESTED = 300 };

static uint32_t child_of(const SynNames *names, uint32_t parent, uint8_t key) {
  const Node *nodes = SYN_ITEMS(&names->nodes, Node);
  uint32_t child = nodes[parent].child;
  while (child != 0 && nodes[child].key != key) child = nodes[child].sibling;
  return child;
}

static uint32_t add_child(SynBuffer *nodes, uint32_t parent, uint8_t key) {
  uint32_t index = (uint32_t)SYN_COUNT(nodes, Node);
  Node *added = syn_buffer_extend(nodes, sizeof *added);
  if (!added) return 0;
  added->key = key;
  added->sibling = SYN_ITEMS(nodes, Node)[parent].child;
  SYN_ITEMS(nodes, Node)[parent].child = index;
  return index;
}

// The node of a name, or 0. Missing nodes are added to `growing`, if that is not NULL.
static uint32_t walk(const SynNames *names, SynRange name, SynBuffer *growing) {
  if (names->nodes.length == 0) return 0;
  uint32_t node = 0;
  SynLetters letters = syn_letters(names->assembly, name);
  for (uint32_t rest; (rest = syn_next_letter(&letters)) != SYN_NO_LETTER;) {
    do {
      uint8_t key = (uint8_t)(rest < KEY_MORE ? rest : rest | KEY_MORE);
      uint32_t child = child_of(names, node, key);
      node = child == 0 && growing ? add_child(growing, node, key) : child;
      if (node == 0) return 0;
      rest >>= KEY_BITS;
    } while (rest > 0);
  }
  return node;
}

static void mark_name(SynAssembly *assembly, SynRange name, bool is_label) {
  syn_mark(assembly, name, is_label ? SYN_TOKEN_LABEL : SYN_TOKEN_CONSTANT);
}

int syn_define(SynNames *names, const SynLexeme *name, bool is_label, int64_t value) {
  SynAssembly *assembly = names->assembly;
  mark_name(assembly, name->range, is_label);
  if (names->nodes.length == 0) syn_buffer_extend(&names->nodes, sizeof(Node));
  uint32_t index = walk(names, name->range, &names->nodes);
  if (index == 0) {
    assembly->out_of_memory = true;
    return -1;
  }
  Node *node = &SYN_ITEMS(&names->nodes, Node)[index];
  if (node->definition != 0) {
    syn_error(assembly, name->range, "duplicate-name", "%s\t%u",
              syn_quote(assembly, name->range).text, (unsigned)node->line);
    return -1;
  }
  SynDefinition definition = {name->range, is_label, value};
  SYN_PUSH(&assembly->definitions, definition);
  if (assembly->definitions.failed) return -1;
  node->definition = (uint32_t)SYN_COUNT(&assembly->definitions, SynDefinition);
  node->line = name->line;
  return (int)node->definition - 1;
}

int syn_find(const SynNames *names, SynRange name) {
  uint32_t index = walk(names, name, NULL);
  return index == 0 ? -1 : (int)SYN_ITEMS(&names->nodes, Node)[index].definition - 1;
}

void syn_use(SynNames *names, SynRange name, int definition) {
  SynUse use = {name, (uint32_t)definition};
  SYN_PUSH(&names->assembly->uses, use);
  mark_name(names->assembly, name, syn_definition(names->assembly, definition)->is_label);
}

static void suggest(const SynNames *names, SynSuggestions *suggestions, bool labels_only) {
  const SynAssembly *assembly = names->assembly;
  if (!syn_wants_errors(assembly)) return;
  int count = (int)SYN_COUNT(&assembly->definitions, SynDefinition);
  for (int i = 0; i < count && i < MOST_SUGGESTED; i++) {
    if (labels_only && !syn_definition(assembly, i)->is_label) continue;
    SynQuote name = syn_quote(assembly, syn_definition(assembly, i)->range);
    if (name.whole) syn_suggest(suggestions, name.text);
  }
}

void syn_suggest_names(const SynNames *names, SynSuggestions *suggestions) {
  suggest(names, suggestions, false);
}

void syn_suggest_labels(const SynNames *names, SynSuggestions *suggestions) {
  suggest(names, suggestions, true);
}

void syn_names_free(SynNames *names) {
  syn_buffer_free(&names->nodes);
}
