// An HDF5 filter that unpacks LZF, which h5py and AnnData use and h5wasm lacks. h5wasm takes a filter
// only as a WebAssembly side module. lzf-plugin.ts holds the result of these commands, in base64:
//
//   clang --target=wasm32-unknown-emscripten -fPIC -fno-builtin -Os -c lzf-plugin.c
//   wasm-ld --experimental-pic -shared --strip-all --export-dynamic lzf-plugin.o -o lzf-plugin.so

typedef unsigned long size_t;
typedef unsigned char byte;

void *malloc(size_t size);
void free(void *block);

// Gives the unpacked length, or 0 if the input is damaged. With no `out` it only measures.
static size_t unpack(const byte *in, size_t size, byte *out) {
  size_t at = 0, written = 0;
  while (at < size && written < 1u << 31) {
    // The top three bits are 0 for a run of literal bytes, or else the length of a repeat.
    size_t control = in[at++], length = control >> 5, distance = 0;
    if (length == 0) {
      length = control + 1;
      if (length > size - at) return 0;
    } else {
      if (length == 7 && at < size) length += in[at++];
      if (at == size) return 0;
      distance = (control & 31) * 256 + in[at++] + 1;
      length += 2;
      if (distance > written) return 0;
    }
    for (size_t i = 0; out && i < length; i++) {
      out[written + i] = distance ? out[written + i - distance] : in[at + i];
    }
    written += length;
    if (!distance) at += length;
  }
  return at == size ? written : 0;
}

// Replaces a chunk by its unpacked bytes, and gives their number, or 0 on failure.
static size_t filter(unsigned flags, size_t count, const unsigned *settings, size_t size,
                     size_t *capacity, void **chunk) {
  size_t length = unpack(*chunk, size, 0);
  // The third setting, if it is there, is the size of a whole chunk.
  if (count > 2 && settings[2] != 0 && length != settings[2]) return 0;
  byte *out = length ? malloc(length) : 0;
  if (!out) return 0;
  unpack(*chunk, size, out);
  free(*chunk);
  *chunk = out;
  return *capacity = length;
}

// HDF5's H5Z_class2_t.
static struct {
  int version, id;
  unsigned packs, unpacks;
  const char *name;
  void *can_apply, *set_local, *filter;
} description = {1, 32000, 0, 1};

#define EXPORTED __attribute__((visibility("default")))

// Type 0 is a filter.
EXPORTED int H5PLget_plugin_type(void) { return 0; }

EXPORTED const void *H5PLget_plugin_info(void) {
  description.name = "lzf";
  description.filter = filter;
  return &description;
}
