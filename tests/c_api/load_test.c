/* Loads libtexgate.so as a driver would, and makes GL calls through the C API alone. */

#define GL_GLES_PROTOTYPES 0

#include <GLES3/gl3.h>
#include <dlfcn.h>
#include <elf.h>
#include <link.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "texgate/texgate.h"

#define EXPECT(condition) Expect((condition), #condition, __LINE__)

static struct {
  __typeof__(tg_context_create_cpu)* create;
  __typeof__(tg_context_destroy)* destroy;
  __typeof__(tg_make_current)* make_current;
  __typeof__(tg_get_proc_address)* get_proc_address;
} tg;

static struct {
  PFNGLBINDBUFFERPROC bind_buffer;
  PFNGLBINDFRAMEBUFFERPROC bind_framebuffer;
  PFNGLBINDTEXTUREPROC bind_texture;
  PFNGLBUFFERDATAPROC buffer_data;
  PFNGLCHECKFRAMEBUFFERSTATUSPROC check_framebuffer_status;
  PFNGLCLEARPROC clear;
  PFNGLCLEARCOLORPROC clear_color;
  PFNGLFRAMEBUFFERTEXTURE2DPROC framebuffer_texture_2d;
  PFNGLGENTEXTURESPROC gen_textures;
  PFNGLGETERRORPROC get_error;
  PFNGLISTEXTUREPROC is_texture;
  PFNGLMAPBUFFERRANGEPROC map_buffer_range;
  PFNGLREADPIXELSPROC read_pixels;
  PFNGLTEXIMAGE2DPROC tex_image_2d;
  PFNGLUNMAPBUFFERPROC unmap_buffer;
  GLboolean (*enable_extension)(const char* name);
  void (*sample)(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat lod, GLfloat* rgba);
} gl;

static int failures;

static void Expect(int holds, const char* text, int line) {
  if (holds) return;
  fprintf(stderr, "%s:%d: expected %s\n", __FILE__, line, text);
  ++failures;
}

static void* Need(void* pointer, const char* name) {
  if (pointer != NULL) return pointer;
  fprintf(stderr, "cannot get %s\n", name);
  exit(EXIT_FAILURE);
}

/* C has no cast from an object pointer to a function pointer. */
static void Store(void* slot, void* function) { memcpy(slot, &function, sizeof function); }

static void LoadExport(void* slot, void* library, const char* name) {
  Store(slot, Need(dlsym(library, name), name));
}

static void LoadCall(void* slot, const char* name) {
  Store(slot, Need(tg.get_proc_address(name), name));
}

static void Load(void* library) {
  LoadExport(&tg.create, library, "tg_context_create_cpu");
  LoadExport(&tg.destroy, library, "tg_context_destroy");
  LoadExport(&tg.make_current, library, "tg_make_current");
  LoadExport(&tg.get_proc_address, library, "tg_get_proc_address");
  LoadCall(&gl.bind_buffer, "glBindBuffer");
  LoadCall(&gl.bind_framebuffer, "glBindFramebuffer");
  LoadCall(&gl.bind_texture, "glBindTexture");
  LoadCall(&gl.buffer_data, "glBufferData");
  LoadCall(&gl.check_framebuffer_status, "glCheckFramebufferStatus");
  LoadCall(&gl.clear, "glClear");
  LoadCall(&gl.clear_color, "glClearColor");
  LoadCall(&gl.framebuffer_texture_2d, "glFramebufferTexture2D");
  LoadCall(&gl.gen_textures, "glGenTextures");
  LoadCall(&gl.get_error, "glGetError");
  LoadCall(&gl.is_texture, "glIsTexture");
  LoadCall(&gl.map_buffer_range, "glMapBufferRange");
  LoadCall(&gl.read_pixels, "glReadPixels");
  LoadCall(&gl.tex_image_2d, "glTexImage2D");
  LoadCall(&gl.unmap_buffer, "glUnmapBuffer");
  LoadCall(&gl.enable_extension, "tgEnableExtension");
  LoadCall(&gl.sample, "tgSample");
}

static tg_context* Start(const char* profile) {
  tg_context* context = Need(tg.create(profile), profile);
  tg.make_current(context);
  return context;
}

static GLuint BindNewTexture(void) {
  GLuint texture = 0;
  gl.gen_textures(1, &texture);
  gl.bind_texture(GL_TEXTURE_2D, texture);
  return texture;
}

static void RefusesWhatItDoesNotKnow(void) {
  EXPECT(tg.create(NULL) == NULL);
  EXPECT(tg.create("") == NULL);
  EXPECT(tg.create("es9.9") == NULL);
  EXPECT(tg.create("es3.0+EXT_no_such_thing") == NULL);
  EXPECT(tg.get_proc_address(NULL) == NULL);
  EXPECT(tg.get_proc_address("") == NULL);
  EXPECT(tg.get_proc_address("glCompileShader") == NULL);
  tg.destroy(NULL);
}

static void RendersToFloats(void) {
  tg_context* context = Start("es3.0+EXT_color_buffer_float");
  const GLuint texture = BindNewTexture();
  GLfloat pixel[4] = {0};
  gl.tex_image_2d(GL_TEXTURE_2D, 0, GL_RGBA16F, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
  gl.bind_framebuffer(GL_FRAMEBUFFER, 1);
  gl.framebuffer_texture_2d(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
  EXPECT(gl.check_framebuffer_status(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE);
  gl.clear_color(-2, 0.5F, 1024, 3);
  gl.clear(GL_COLOR_BUFFER_BIT);
  gl.read_pixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
  EXPECT(pixel[0] == -2 && pixel[1] == 0.5F && pixel[2] == 1024 && pixel[3] == 3);
  EXPECT(gl.get_error() == GL_NO_ERROR);
  tg.destroy(context);
}

static void TakesAPointerAsAnOffsetIntoAMappedBuffer(void) {
  tg_context* context = Start("es3.0");
  const GLubyte bytes[] = {0, 255, 0, 255, 0};
  GLfloat texel[4] = {0};
  gl.bind_buffer(GL_PIXEL_UNPACK_BUFFER, 1);
  gl.buffer_data(GL_PIXEL_UNPACK_BUFFER, 8, NULL, GL_STREAM_DRAW);
  memcpy(Need(gl.map_buffer_range(GL_PIXEL_UNPACK_BUFFER, 3, 5, GL_MAP_WRITE_BIT), "a mapping"),
         bytes, sizeof bytes);
  EXPECT(gl.unmap_buffer(GL_PIXEL_UNPACK_BUFFER) == GL_TRUE);
  gl.tex_image_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (const void*)4);
  gl.sample(GL_TEXTURE_2D, 0.5F, 0.5F, 0, 0, texel);
  EXPECT(texel[0] == 1 && texel[1] == 0 && texel[2] == 1 && texel[3] == 0);
  tg.destroy(context);
}

static void FollowsTheProfile(void) {
  tg_context* context = Start("webgl1+OES_texture_float");
  BindNewTexture();
  EXPECT(gl.unmap_buffer(GL_ARRAY_BUFFER) == GL_FALSE);
  EXPECT(gl.get_error() == GL_INVALID_OPERATION);
  gl.tex_image_2d(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
  EXPECT(gl.get_error() == GL_INVALID_ENUM);
  EXPECT(gl.enable_extension("OES_texture_float") == GL_TRUE);
  gl.tex_image_2d(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
  EXPECT(gl.get_error() == GL_NO_ERROR);
  tg.destroy(context);
}

static void KeepsContextsApart(void) {
  tg_context* first = Start("es2.0");
  const GLuint texture = BindNewTexture();
  gl.clear(~0U);
  tg_context* second = Start("es2.0");
  EXPECT(gl.is_texture(texture) == GL_FALSE);
  EXPECT(gl.get_error() == GL_NO_ERROR);
  tg.make_current(first);
  tg.destroy(second);
  EXPECT(gl.is_texture(texture) == GL_TRUE);
  EXPECT(gl.get_error() == GL_INVALID_VALUE);
  tg.make_current(NULL);
  EXPECT(BindNewTexture() == 0);
  tg.make_current(first);
  tg.destroy(first);
  EXPECT(gl.is_texture(texture) == GL_FALSE);
}

static void* UseAnotherContext(void* unused) {
  EXPECT(BindNewTexture() == 0);
  tg_context* context = Start("es3.0");
  EXPECT(BindNewTexture() != 0);
  tg.destroy(context);
  return unused;
}

static void HasACurrentContextForEachThread(void) {
  tg_context* context = Start("es3.0");
  const GLuint texture = BindNewTexture();
  pthread_t thread;
  EXPECT(pthread_create(&thread, NULL, UseAnotherContext, NULL) == 0 &&
         pthread_join(thread, NULL) == 0);
  EXPECT(gl.is_texture(texture) == GL_TRUE);
  tg.destroy(context);
}

/* One would take the place of the host driver's own. Only the file can list all its symbols. */
static void ExportsNoGlSymbol(const char* path) {
  FILE* file = Need(fopen(path, "rb"), path);
  fseek(file, 0, SEEK_END);
  const size_t size = (size_t)ftell(file);
  char* image = Need(malloc(size), "memory");
  rewind(file);
  EXPECT(fread(image, 1, size, file) == size);
  fclose(file);

  const ElfW(Ehdr)* header = (const void*)image;
  const ElfW(Shdr)* sections = (const void*)(image + header->e_shoff);
  int own_symbols = 0;
  for (const ElfW(Shdr)* table = sections; table < sections + header->e_shnum; ++table) {
    if (table->sh_type != SHT_DYNSYM) continue;
    const ElfW(Sym)* symbols = (const void*)(image + table->sh_offset);
    for (size_t i = 0; i < table->sh_size / sizeof *symbols; ++i) {
      if (symbols[i].st_shndx == SHN_UNDEF) continue;
      const char* name = image + sections[table->sh_link].sh_offset + symbols[i].st_name;
      EXPECT(strncmp(name, "gl", 2) != 0);
      own_symbols += strncmp(name, "tg_", 3) == 0;
    }
  }
  EXPECT(own_symbols >= 4);
  free(image);
}

int main(int argc, char** argv) {
  const char* path = Need(argc == 2 ? argv[1] : NULL, "the library's path, as the one argument");
  void* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  Load(Need(library, dlerror()));
  RefusesWhatItDoesNotKnow();
  RendersToFloats();
  TakesAPointerAsAnOffsetIntoAMappedBuffer();
  FollowsTheProfile();
  KeepsContextsApart();
  HasACurrentContextForEachThread();
  ExportsNoGlSymbol(path);
  return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
