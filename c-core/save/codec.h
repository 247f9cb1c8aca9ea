// The saved format is written down once: each syn_transfer_* function both writes and reads its
// part. Numbers are LEB128, and every one that is read is held to a bound.
//
// Version 1 and the hash of its fields never change. To keep it so:
// - State that a later law brings is transferred only `if (syn_law_is_on(...))`.
// - Anything else that is new, such as observers' data, goes in a section that is not hashed
//   (file.c), and only from the `version` that has it.
#ifndef SYN_SAVE_CODEC_H
#define SYN_SAVE_CODEC_H

#include "observe/observer.h"

typedef struct {
  bool reading;             // else writing
  int version;              // of the format being read or written
  SynLoadResult result;     // the first failure, when reading
  const uint8_t *at, *end;  // when reading
  SynBuffer *out;           // when writing; NULL to take only the checksum
  uint64_t checksum;        // of all that has been written
} SynCodec;

// Whole numbers that JavaScript holds exactly.
#define SYN_MOST_COUNT ((UINT64_C(1) << 53) - 1)

// Writes `value` and returns it, or returns the number read. After a failure it returns 0.
uint64_t syn_transfer_number(SynCodec *codec, uint64_t value, uint64_t most);
void syn_transfer_bytes(SynCodec *codec, uint8_t *bytes, size_t length);

#define SYN_TRANSFER(codec, field, most)                                    \
  do {                                                                      \
    uint64_t number_ = syn_transfer_number(codec, (uint64_t)(field), most); \
    if ((codec)->reading) (field) = number_;                                \
  } while (0)

// When reading, each fails the load unless its condition holds. Returns whether all is still well.
bool syn_require_known(SynCodec *codec, bool known);  // else the file is from a newer build
bool syn_require(SynCodec *codec, bool condition);
bool syn_require_memory(SynCodec *codec, bool allocated);

// FNV-1a, which any change to a single byte alters.
#define SYN_CHECKSUM_START UINT64_C(0xCBF29CE484222325)
uint64_t syn_checksum(uint64_t checksum, const uint8_t *bytes, size_t length);

// The oldest version that can hold a world with these laws.
int syn_version_for_laws(const SynLaws *laws);
void syn_transfer_laws(SynCodec *codec, SynLaws *laws);
// A genome equal to `like`, which may be NULL, takes one byte.
void syn_transfer_genome(SynCodec *codec, SynGenome **genome, SynGenome *like);
void syn_transfer_body(SynCodec *codec, SynWorld *world, size_t position);
void syn_transfer_observer(SynCodec *codec, SynObserver *observer);
void syn_transfer_sample(SynCodec *codec, SynWorld *world, size_t index);
void syn_transfer_name(SynCodec *codec, SynWorld *world, size_t founder);

// details.c: what observers know beyond version 1.
bool syn_observer_needs_version_2(const SynObserver *observer);
void syn_transfer_sample_detail(SynCodec *codec, SynWorld *world, size_t index);
void syn_transfer_line_genome(SynCodec *codec, SynWorld *world, size_t branch_index);
void syn_transfer_contact(SynCodec *codec, SynWorld *world);
void syn_transfer_marks(SynCodec *codec, SynWorld *world, size_t position);

#endif
