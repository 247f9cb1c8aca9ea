#include "wasm/exports.h"
