// Lowering variables: making them, and giving them their first values.
#include "cc/front/lower.h"

// From this many bytes on, a loop is shorter than a store for each.
enum { LOOP_TO_FILL = 7, LOOP_TO_COPY = 5 };

void cc_report_undefined(Lowerer *l, Symbol *symbol, SynRange use) {
  if (symbol->name->is_excused) return;
  symbol->name->is_excused = true;
  bool prints = cc_is_among(symbol->name->text, "printf puts putchar scanf getchar");
  const char *code = symbol->kind == SYMBOL_PARAMETER ? "main-parameter"
                     : prints                         ? "no-console"
                                                      : "never-defined";
  cc_error(l->cc, use, code, "%s", cc_quote(symbol->name).text);
}

int cc_variable_of(Lowerer *l, Symbol *symbol, SynRange use) {
  static const CcStorage storages[] = {CC_LOCAL, CC_PARAMETER, CC_STATIC_LOCAL, CC_GLOBAL};
  if (symbol->id) return symbol->id;
  int size = cc_size_of(symbol->type);
  if (!symbol->is_defined) {
    cc_report_undefined(l, symbol, use);
    return 0;
  }
  if (size > CC_LARGEST_OBJECT) {
    cc_error(l->cc, use, "object-too-large", "%d\t%d", size, CC_LARGEST_OBJECT);
    return 0;
  }
  bool is_global = symbol->kind == SYMBOL_GLOBAL, is_volatile = cc_has_volatile(symbol->type);
  bool is_lasting = is_global || symbol->kind == SYMBOL_STATIC_LOCAL;
  symbol->id = cc_add_variable(
      l->program, (CcVariable){.name = symbol->name ? symbol->name->text : NULL,
                               .storage = storages[symbol->kind],
                               .size = size,
                               .type = cc_shown_type_of(l, symbol->type),
                               .function = is_global || !l->function ? 0 : l->function->id,
                               .scope = is_global ? 0 : l->scope,
                               .origin = cc_origin_at(symbol->range),
                               .is_const = is_lasting && !is_volatile &&
                                           (symbol->type->is_const || symbol->is_string),
                               .is_volatile = is_volatile});
  return symbol->id;
}

static Place moved(Place place, int distance) {
  place.offset += distance;
  return place;
}

static Place indexed(Lowerer *l, Place place, CcValue index) {
  CcValue start = cc_emit_operation(l->program, CC_ADD, place.base, cc_number(place.offset));
  place.base = cc_emit_operation(l->program, CC_ADD, start, index);
  place.offset = 0;
  return place;
}

void cc_copy_bytes(Lowerer *l, Place to, const Place *from, int size) {
  if (size < (from ? LOOP_TO_COPY : LOOP_TO_FILL)) {
    for (int i = 0; i < size; i++) {
      cc_store(l, moved(to, i), from ? cc_load(l, moved(*from, i)) : cc_number(0));
    }
    return;
  }
  CcValue index = cc_new_temporary(l->program);
  int top = cc_new_label(l->program);
  cc_emit_copy(l->program, index, cc_number(size));
  cc_place_label(l, top);
  cc_emit(l->program, (CcInstruction){CC_SUB, index, index, .b = cc_number(1)});
  CcValue value = from ? cc_load(l, indexed(l, *from, index)) : cc_number(0);
  cc_store(l, indexed(l, to, index), value);
  cc_go_to_if(l, CC_IF_NE, index, cc_number(0), top);
}

// What an initialiser gives one byte of its variable.
typedef struct {
  const Setter *setter;  // the last that covers it, or NULL
  bool is_fixed;         // it is known before the program runs
  CcValue value;         // if so
} Slot;

static CcValue lower_fixed(Lowerer *l, Fixed fixed, SynRange use) {
  if (!fixed.base) return cc_number(fixed.offset);
  if (fixed.base->kind != SYMBOL_PROGRAM_END) {
    return cc_address_of(cc_variable_of(l, fixed.base, use), fixed.offset);
  }
  l->uses_program_end = true;
  return (CcValue){CC_PROGRAM_END, (uint8_t)fixed.offset, 0};
}

// The caller frees the buffer of Slots, which is empty if memory ran out.
static SynBuffer slots_of(Lowerer *l, const Symbol *symbol) {
  SynBuffer buffer = {0};
  int size = cc_size_of(symbol->type);
  Slot *slots = syn_buffer_extend(&buffer, (size_t)size * sizeof *slots);
  l->cc->out_of_memory |= !slots;
  for (const Setter *setter = symbol->setters; setter && slots; setter = setter->next) {
    for (int i = 0; i < setter->size; i++) slots[setter->offset + i].setter = setter;
  }
  for (int i = 0; i < size && slots; i++) {
    const Setter *setter = slots[i].setter;
    Fixed fixed = {NULL, setter && setter->bytes ? setter->bytes[i - setter->offset] : 0};
    const Node *value = setter ? setter->value : NULL;
    slots[i].is_fixed = !value || cc_fixed_value(value, &fixed);
    if (slots[i].is_fixed)
      slots[i].value = lower_fixed(l, fixed, value ? value->range : symbol->range);
  }
  return buffer;
}

static bool is_zero(Slot slot) {
  return slot.is_fixed && slot.value.kind == CC_NUMBER && slot.value.number == 0;
}

// The fixed values as the initial bytes of a variable; NULL if all are zero.
static const CcValue *initial_bytes(Lowerer *l, const Slot *slots, int size) {
  int first = 0;
  while (first < size && is_zero(slots[first])) first++;
  CcValue *values = first < size ? CC_NEW(l->cc->arena, CcValue, size) : NULL;
  for (int i = 0; i < size && values; i++)
    values[i] = slots[i].is_fixed ? slots[i].value : cc_number(0);
  return values;
}

void cc_initialise_statics(Lowerer *l) {
  // A literal gets its variable when something points to it, which may come later in the list.
  for (bool made_more = true; made_more;) {
    size_t before = l->program->variables.length;
    for (Symbol *at = l->unit->symbols; at; at = at->next) {
      if (!at->id || !at->setters) continue;
      SynBuffer slots = slots_of(l, at);
      const CcValue *initial =
          initial_bytes(l, SYN_ITEMS(&slots, Slot), (int)SYN_COUNT(&slots, Slot));
      cc_variable(l->program, at->id)->initial = initial;
      at->setters = NULL;
      syn_buffer_free(&slots);
    }
    made_more = l->program->variables.length != before;
  }
}

// Sets many fixed bytes at once, by a loop, if that is shorter. Returns whether it copied them all
// from a table; otherwise `has_zeros` says whether it set the zeros.
static bool prefill(Lowerer *l, Place place, const Slot *slots, int size, bool *has_zeros) {
  int zeros = 0, others = 0;
  for (int i = 0; i < size; i++) {
    zeros += is_zero(slots[i]);
    others += slots[i].is_fixed && !is_zero(slots[i]);
  }
  // A store of a constant takes six bytes, and a table one.
  if (others >= LOOP_TO_COPY && 6 * (others - LOOP_TO_COPY + 1) >= size) {
    int table = cc_add_variable(l->program, (CcVariable){.storage = CC_GLOBAL,
                                                         .size = size,
                                                         .origin = l->program->site.origin,
                                                         .is_const = true,
                                                         .initial = initial_bytes(l, slots, size)});
    cc_copy_bytes(l, place, &(Place){PLACE_MEMORY, .base = cc_address_of(table, 0)}, size);
    return true;
  }
  *has_zeros = zeros >= LOOP_TO_FILL;
  if (*has_zeros) cc_copy_bytes(l, place, NULL, size);
  return false;
}

// Copies the bytes of a struct that nothing later overrides.
static void initialise_struct(Lowerer *l, Place place, const Slot *slots, const Setter *setter) {
  Place from = {PLACE_MEMORY, cc_snapshot(l, cc_lower_value(l, setter->value)),
                .is_volatile = cc_has_volatile(setter->value->type)};
  for (int start = 0, end = 0; start < setter->size; start = ++end) {
    while (end < setter->size && slots[setter->offset + end].setter == setter) end++;
    Place part = moved(from, start);
    cc_copy_bytes(l, moved(place, setter->offset + start), &part, end - start);
  }
}

void cc_initialise(Lowerer *l, Symbol *symbol) {
  if (!symbol->setters || l->program->too_large) return;
  Place place = cc_place_of_variable(l, symbol, symbol->range);
  SynBuffer buffer = slots_of(l, symbol);
  const Slot *slots = SYN_ITEMS(&buffer, Slot);
  int size = (int)SYN_COUNT(&buffer, Slot);
  bool has_zeros = false, has_fixed = prefill(l, place, slots, size, &has_zeros);
  symbol->may_be_set |= !cc_is_scalar(symbol->type);
  for (int i = 0; i < size && !has_fixed; i++) {
    if (!slots[i].is_fixed || (has_zeros && is_zero(slots[i]))) continue;
    cc_store(l, moved(place, i), slots[i].value);
  }
  for (const Setter *setter = symbol->setters; setter && size > 0; setter = setter->next) {
    if (!setter->value) continue;
    if (setter->value->type->kind == TYPE_STRUCT) {
      initialise_struct(l, place, slots, setter);
    } else if (slots[setter->offset].setter == setter && !slots[setter->offset].is_fixed) {
      cc_store(l, moved(place, setter->offset), cc_lower_value(l, setter->value));
    }
  }
  symbol->may_be_set = true;
  syn_buffer_free(&buffer);
}
