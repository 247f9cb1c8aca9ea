// A saved world: the signature, the version, the sections below, and a checksum of all before it.
#include <string.h>

#include "save/codec.h"
#include "world/bodies.h"
#include "world/fast_path.h"
#include "world/world.h"

enum {
  SIGNATURE_LENGTH = 8,
  CHECKSUM_LENGTH = 8,
  NOTE_PIECE = SYN_SAVE_PIECE / 4,
  SMALLEST_BODY = 16,
};
#define SIGNATURE "SYNWORLD"

// A new section goes at the end, and has no items in the versions before its own.
enum {
  HEADER,
  ROWS,
  BODIES,
  SAMPLES,
  NAMES,
  NOTE_LENGTH,
  NOTE,
  SAMPLE_DETAILS,
  LINE_GENOMES,
  CONTACT,
  MARKS,
  SECTION_COUNT
};
enum { FIRST_UNHASHED = NAMES, FIRST_OF_VERSION_2 = SAMPLE_DETAILS };

// Refuses, before anything is allocated for them, more items than the file could hold.
static bool can_hold(SynCodec *codec, size_t count, size_t smallest) {
  return syn_require(codec, count <= (size_t)(codec->end - codec->at) / smallest);
}

static void transfer_header(SynCodec *codec, SynWorld *world) {
  syn_transfer_laws(codec, &world->laws);
  SYN_TRANSFER(codec, world->bench, 1);
  SYN_TRANSFER(codec, world->bare, world->bench);
  SYN_TRANSFER(codec, world->tick, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, world->random, UINT64_MAX);
  SYN_TRANSFER(codec, world->supplied, INT64_MAX / 2);
  SYN_TRANSFER(codec, world->spent, INT64_MAX / 2);
  SYN_TRANSFER(codec, world->last_body_id, UINT32_MAX);
  SYN_TRANSFER(codec, world->last_unit_id, UINT32_MAX);
  SYN_TRANSFER(codec, world->turn.open, 1);
  if (world->turn.open) {
    SYN_TRANSFER(codec, world->turn.body, SYN_MAX_BODIES);
    SYN_TRANSFER(codec, world->turn.slot, SYN_MAX_UNITS);
    SYN_TRANSFER(codec, world->turn.instructions, UINT8_MAX);
  }
  syn_transfer_observer(codec, world->observer);
  size_t bodies = (size_t)syn_transfer_number(codec, world->body_count, SYN_MAX_BODIES);
  if (codec->reading && can_hold(codec, syn_cell_count(world), 2) &&
      can_hold(codec, bodies, SMALLEST_BODY) &&
      syn_require_memory(codec, syn_allocate_fields(world) && syn_reserve_bodies(world, bodies))) {
    memset(world->bodies, 0, bodies * sizeof *world->bodies);
    world->body_count = bodies;
  }
}

static void transfer_row(SynCodec *codec, SynWorld *world, size_t row) {
  size_t width = (size_t)world->laws.width;
  for (size_t cell = row * width; cell < (row + 1) * width; cell++) {
    SYN_TRANSFER(codec, world->energy[cell], SYN_CELL_LIMIT);
    SYN_TRANSFER(codec, world->heat[cell], SYN_CELL_LIMIT);
  }
}

static void transfer_note_length(SynCodec *codec, SynBuffer *note) {
  size_t length = (size_t)syn_transfer_number(codec, note->length, INT32_MAX);
  if (codec->reading && length > 0 && can_hold(codec, length, 1)) {
    syn_require_memory(codec, syn_buffer_extend(note, length) != NULL);
  }
}

static void transfer_note_piece(SynCodec *codec, SynBuffer *note, size_t piece) {
  size_t rest = note->length - piece * NOTE_PIECE;
  syn_transfer_bytes(codec, note->data + piece * NOTE_PIECE, rest < NOTE_PIECE ? rest : NOTE_PIECE);
}

static size_t item_count(const SynCodec *codec, const SynWorld *world, int section) {
  if (codec->version == 1 && section >= FIRST_OF_VERSION_2) return 0;
  switch (section) {
    case ROWS: return (size_t)world->laws.height;
    case BODIES:
    case MARKS: return world->body_count;
    case LINE_GENOMES: return (size_t)syn_branch_count(world->observer);
    case SAMPLES:
    case SAMPLE_DETAILS: return SYN_COUNT(&world->observer->samples, SynSample);
    case NAMES: return (size_t)syn_founder_count(world->observer);
    case NOTE: return (world->note.length + NOTE_PIECE - 1) / NOTE_PIECE;
    default: return 1;
  }
}

// Each item is under half of SYN_SAVE_PIECE. Writing only makes the bodies catch up.
static void transfer_item(SynCodec *codec, SynWorld *world, int section, size_t item) {
  switch (section) {
    case HEADER: transfer_header(codec, world); break;
    case ROWS: transfer_row(codec, world, item); break;
    case BODIES: syn_transfer_body(codec, world, item); break;
    case SAMPLES: syn_transfer_sample(codec, world, item); break;
    case NAMES: syn_transfer_name(codec, world, item); break;
    case NOTE_LENGTH: transfer_note_length(codec, &world->note); break;
    case NOTE: transfer_note_piece(codec, &world->note, item); break;
    case SAMPLE_DETAILS: syn_transfer_sample_detail(codec, world, item); break;
    case LINE_GENOMES: syn_transfer_line_genome(codec, world, item); break;
    case CONTACT: syn_transfer_contact(codec, world); break;
    default: syn_transfer_marks(codec, world, item);
  }
}

// Goes on from `at` to the section `end`. Writing pauses once the output is `enough` bytes long.
static void transfer_from(SynCodec *codec, SynWorld *world, SynSaving *at, int end, size_t enough) {
  while (at->section < end && codec->result == SYN_LOAD_OK) {
    if (codec->out && codec->out->length >= enough) return;
    if (at->item < item_count(codec, world, at->section)) {
      transfer_item(codec, world, at->section, at->item++);
    } else {
      *at = (SynSaving){.section = at->section + 1};
    }
  }
}

static void transfer_sections(SynCodec *codec, SynWorld *world, int end) {
  transfer_from(codec, world, &(SynSaving){.section = HEADER}, end, SIZE_MAX);
}

uint64_t syn_world_hash(const SynWorld *world) {
  SynCodec codec = {.version = syn_version_for_laws(&world->laws), .checksum = SYN_CHECKSUM_START};
  transfer_sections(&codec, (SynWorld *)world, FIRST_UNHASHED);
  return codec.checksum;
}

bool syn_world_save_piece(const SynWorld *world, SynSaving *saving, SynBuffer *out) {
  int version =
      syn_observer_needs_version_2(world->observer) ? 2 : syn_version_for_laws(&world->laws);
  SynCodec codec = {.version = version, .out = out, .checksum = saving->checksum};
  if (saving->section == HEADER && saving->item == 0) {
    codec.checksum = SYN_CHECKSUM_START;
    syn_transfer_bytes(&codec, (uint8_t[]){SIGNATURE}, SIGNATURE_LENGTH);
    syn_transfer_number(&codec, (uint64_t)codec.version, SYN_SAVE_VERSION);
  }
  transfer_from(&codec, (SynWorld *)world, saving, SECTION_COUNT, out->length + SYN_SAVE_PIECE / 2);
  saving->checksum = codec.checksum;
  if (saving->section < SECTION_COUNT) return true;
  for (int i = 0; i < CHECKSUM_LENGTH; i++) {
    syn_buffer_append(out, &(uint8_t){(uint8_t)(codec.checksum >> 8 * i)}, 1);
  }
  return false;
}

void syn_world_save(const SynWorld *world, SynBuffer *out) {
  SynSaving saving = {0};
  while (syn_world_save_piece(world, &saving, out)) continue;
}

static bool checksum_holds(const uint8_t *bytes, size_t length) {
  uint64_t stated = 0;
  for (int i = 0; i < CHECKSUM_LENGTH; i++) stated = stated << 8 | bytes[length - 1 - (size_t)i];
  return stated == syn_checksum(SYN_CHECKSUM_START, bytes, length - CHECKSUM_LENGTH);
}

static bool is_consistent(const SynWorld *world) {
  SynTurn turn = world->turn;
  if (turn.open &&
      (turn.body >= world->body_count || turn.slot >= world->bodies[turn.body].unit_count ||
       world->bodies[turn.body].units[turn.slot].kind != SYN_COMPUTER)) {
    return false;
  }
  SynLedger ledger = syn_world_ledger(world);
  return ledger.supplied == ledger.held + ledger.spent;
}

SynLoadResult syn_world_load(const uint8_t *bytes, size_t length, SynWorld **loaded) {
  *loaded = NULL;
  if (length == 0 ||
      memcmp(bytes, SIGNATURE, length < SIGNATURE_LENGTH ? length : SIGNATURE_LENGTH) != 0) {
    return SYN_LOAD_NOT_A_WORLD;
  }
  if (length <= SIGNATURE_LENGTH + CHECKSUM_LENGTH || !checksum_holds(bytes, length)) {
    return SYN_LOAD_DAMAGED;
  }
  SynCodec codec = {
      .reading = true, .at = bytes + SIGNATURE_LENGTH, .end = bytes + length - CHECKSUM_LENGTH};
  uint64_t version = syn_transfer_number(&codec, 0, UINT64_MAX);
  if (version == 0) return SYN_LOAD_DAMAGED;
  if (version > SYN_SAVE_VERSION) return SYN_LOAD_NEWER;
  codec.version = (int)version;

  SynWorld *world = syn_blank_world();
  if (!world) return SYN_LOAD_NO_MEMORY;
  transfer_sections(&codec, world, SECTION_COUNT);
  if (codec.result == SYN_LOAD_OK)
    syn_require(&codec, codec.at == codec.end && is_consistent(world));
  if (codec.result == SYN_LOAD_OK) syn_require_memory(&codec, syn_attach_fast_path(world));
  if (codec.result == SYN_LOAD_OK) {
    *loaded = world;
  } else {
    syn_world_free(world);
  }
  return codec.result;
}

SynWorld *syn_world_clone(const SynWorld *world) {
  SynBuffer saved = {0};
  syn_world_save(world, &saved);
  SynWorld *clone = NULL;
  if (!saved.failed) syn_world_load(saved.data, saved.length, &clone);
  syn_buffer_free(&saved);
  return clone;
}
