#include "tools/matrix/tables.h"

#include <absl/strings/str_join.h>
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "tools/reference/format_pages.h"

namespace texgate::matrix {
namespace {

using query::Device;
using query::FormatFacts;
using query::FormatId;
using query::Pixels;
using query::Token;
using query::TokenName;

Cell CellOf(const query::Answer& answer, Store& store) {
  if (answer) return {.yes = true};
  return {.reason = store.Keep(answer.reason), .grounds = store.GroundsOf(answer)};
}

// `fill` sets one device's cells.
template <typename Fill>
Row MakeRow(const Scope& scope, Store& store, std::initializer_list<std::string_view> keys,
            std::string_view kinds, size_t fields, Fill fill) {
  Row row = {{keys, store.memory()}, store.Keep(kinds), std::pmr::vector<Cells>(store.memory())};
  for (std::string_view& key : row.keys) key = store.Keep(key);
  row.cells.reserve(scope.devices.size());
  for (const Device& device : scope.devices) fill(device, row.cells.emplace_back(fields));
  return row;
}

template <typename Predicate>
bool InScope(const Scope& scope, Predicate has) {
  return scope.common_formats_only ? std::all_of(scope.devices.begin(), scope.devices.end(), has)
                                   : std::any_of(scope.devices.begin(), scope.devices.end(), has);
}

// What a framebuffer can hold.
struct Buffer {
  FormatId id;
  std::string name;
  std::string kinds;
  bool color;
};

std::vector<Buffer> AllBuffers() {
  std::vector<Buffer> buffers = {{query::kWindowSurface, std::string(kWindow), "", true}};
  for (const FormatFacts& format : query::Formats()) {
    buffers.push_back(
        {format.id, format.name, KindsOf(format), format.depth_bits + format.stencil_bits == 0});
  }
  return buffers;
}

bool Renders(const Scope& scope, const Buffer& buffer) {
  return InScope(
      scope, [&](const Device& device) { return device.Can(query::Use::kRender, buffer.id).yes; });
}

enum class Aspects : uint8_t { kColor, kAny };

std::vector<Buffer> Sources(const Scope& scope, Aspects aspects) {
  std::vector<Buffer> sources = AllBuffers();
  std::erase_if(sources, [&](const Buffer& source) {
    if (scope.selection.Names(source.id) && !scope.common_formats_only) return false;
    return !scope.selection.Has(source.id) || (aspects == Aspects::kColor && !source.color) ||
           !Renders(scope, source);
  });
  return sources;
}

std::vector<Row> FormatRows(const Scope& scope, Store& store) {
  constexpr size_t kUseCount = reference::kUses.size();
  std::vector<Row> rows;
  for (const FormatFacts& format : query::Formats()) {
    if (!scope.selection.Has(format.id)) continue;
    const auto fill = [&](const Device& device, Cells& cells) {
      for (size_t i = 0; i < kUseCount; ++i)
        cells[i] = CellOf(device.Can(reference::kUses[i].use, format.id), store);
      cells[kUseCount].value = store.Keep(absl::StrJoin(device.SampleCounts(format.id), ","));
      cells[kUseCount + 1].value = store.Keep(fmt::format("{}", format.bytes_per_texel));
    };
    rows.push_back(MakeRow(scope, store, {format.name}, KindsOf(format), kUseCount + 2, fill));
  }
  return rows;
}

std::vector<Row> UploadRows(const Scope& scope, Store& store) {
  const std::vector<FormatFacts> formats = query::Formats();
  std::vector<Row> rows;
  for (const query::Upload& upload : query::Uploads()) {
    const auto format = std::find_if(formats.begin(), formats.end(), [&](const FormatFacts& each) {
      return each.id.internalformat == upload.internalformat &&
             (each.id.type == 0 || each.id.type == upload.pixels.type);
    });
    const bool listed = format != formats.end();
    const FormatId id = listed ? format->id : FormatId{upload.internalformat};
    if (!scope.selection.Has(id)) continue;
    bool wanted = scope.selection.Names(id);
    const auto fill = [&](const Device& device, Cells& cells) {
      cells[0] = CellOf(device.CanUpload(upload.internalformat, upload.pixels), store);
      wanted = wanted || cells[0].yes;
    };
    Row row = MakeRow(scope, store,
                      {TokenName(upload.internalformat), TokenName(upload.pixels.format),
                       TokenName(upload.pixels.type)},
                      listed ? KindsOf(*format) : "", 1, fill);
    if (wanted) rows.push_back(std::move(row));
  }
  return rows;
}

std::vector<Pixels> PairsToRead(const Scope& scope, FormatId source) {
  std::vector<Pixels> pairs;
  for (const Device& device : scope.devices) {
    for (const Pixels pair : device.ReadPairs(source)) {
      if (std::find(pairs.begin(), pairs.end(), pair) == pairs.end()) pairs.push_back(pair);
    }
  }
  if (!pairs.empty()) return pairs;
  // It was named but cannot be read. The pair that holds its texels shows why.
  for (const FormatFacts& format : query::Formats()) {
    if (format.id == source) pairs.push_back(format.pixels);
  }
  return pairs;
}

std::vector<Row> ReadRows(const Scope& scope, Store& store) {
  std::vector<Row> rows;
  for (const Buffer& source : Sources(scope, Aspects::kColor)) {
    for (const Pixels pair : PairsToRead(scope, source.id)) {
      const auto fill = [&](const Device& device, Cells& cells) {
        cells[0] = CellOf(device.CanRead(source.id, pair), store);
        cells[1].yes = device.OwnReadPair(source.id) == pair;
      };
      rows.push_back(MakeRow(scope, store,
                             {source.name, TokenName(pair.format), TokenName(pair.type)},
                             source.kinds, 2, fill));
    }
  }
  return rows;
}

std::vector<Token> CopyDestinations(const Scope& scope) {
  const std::vector<query::Upload> uploads = query::Uploads();
  std::vector<Token> destinations = query::InternalFormats();
  std::erase_if(destinations, [&](Token internalformat) {
    return !InScope(scope, [&](const Device& device) {
      return std::any_of(uploads.begin(), uploads.end(), [&](const query::Upload& upload) {
        return upload.internalformat == internalformat &&
               device.CanUpload(internalformat, upload.pixels);
      });
    });
  });
  return destinations;
}

std::vector<Row> CopyRows(const Scope& scope, Store& store) {
  const std::vector<Token> destinations = CopyDestinations(scope);
  const std::vector<Buffer> sources = Sources(scope, Aspects::kColor);
  std::vector<Row> rows;
  rows.reserve(sources.size() * destinations.size());
  for (const Buffer& source : sources) {
    for (const Token destination : destinations) {
      const auto fill = [&](const Device& device, Cells& cells) {
        cells[0] = CellOf(device.CanCopy(source.id, destination), store);
        if (cells[0].yes)
          cells[1].value =
              store.Keep(TokenName(device.CopiedFormat(source.id, destination).value()));
      };
      rows.push_back(
          MakeRow(scope, store, {source.name, TokenName(destination)}, source.kinds, 2, fill));
    }
  }
  return rows;
}

std::vector<Row> BlitRows(const Scope& scope, Store& store) {
  std::vector<Buffer> destinations = AllBuffers();
  std::erase_if(destinations, [&](const Buffer& each) { return !Renders(scope, each); });
  const std::vector<Buffer> sources = Sources(scope, Aspects::kAny);
  std::vector<Row> rows;
  rows.reserve(sources.size() * destinations.size());
  for (const Buffer& source : sources) {
    for (const Buffer& destination : destinations) {
      const auto fill = [&](const Device& device, Cells& cells) {
        cells[0] = CellOf(device.CanBlit(source.id, destination.id), store);
        // The other kinds ask all that this one does, and more.
        if (!cells[0].yes) return;
        cells[1] =
            CellOf(device.CanBlit(source.id, destination.id, query::BlitKind::kLinear), store);
        cells[2] =
            CellOf(device.CanBlit(source.id, destination.id, query::BlitKind::kResolve), store);
      };
      rows.push_back(MakeRow(scope, store, {source.name, destination.name}, source.kinds, 3, fill));
    }
  }
  return rows;
}

}  // namespace

Table TableKind::Build(const Scope& scope) const {
  Table table = {&schema};
  table.rows = make_rows(scope, *table.store);
  return table;
}

std::span<const TableKind> TableKinds() {
  using enum Field::Type;
  static const auto* const kAll = new std::vector<TableKind>{
      {{.name = "formats",
        .summary = "what each format can be used for",
        .keys = {"name"},
        .fields = {{kAnswer, "texture", "texture", "tex"},
                   {kAnswer, "filter", "filter", "filt"},
                   {kAnswer, "mipmap", "mipmap", "mip"},
                   {kAnswer, "render", "render", "rend"},
                   {kAnswer, "blend"},
                   {kAnswer, "renderbuffer", "renderbuffer", "rbuf"},
                   {kCounts, "samples"},
                   {kConstant, "bytes_per_texel", "bytes"}}},
       FormatRows},
      {{.name = "upload",
        .summary = "the combinations that TexImage accepts",
        .keys = {"internalformat", "format", "type"},
        .fields = {{kAnswer, "accepted", "accepted", "ok"}}},
       UploadRows},
      {{.name = "read",
        .summary = "the pairs that ReadPixels accepts",
        .keys = {"source", "format", "type"},
        .fields = {{kAnswer, "accepted", "accepted", "ok"},
                   {kFlag, "own_pair", "own pair", "own"}}},
       ReadRows},
      {{.name = "copy",
        .summary = "what CopyTexImage2D accepts, and the effective internal format",
        .keys = {"source", "destination"},
        .fields = {{kAnswer, "accepted"}, {kToken, "effective"}},
        .pairwise = true},
       CopyRows},
      {{.name = "blit",
        .summary = "what BlitFramebuffer accepts with Nearest or Linear, or to Resolve samples",
        .keys = {"source", "destination"},
        .fields = {{kAnswer, "nearest"}, {kAnswer, "linear"}, {kAnswer, "resolve"}},
        .pairwise = true},
       BlitRows},
  };
  return *kAll;
}

void KeepDifferences(Table& table) {
  for (Row& row : table.rows) {
    for (size_t field = 0; field < table.schema->fields.size(); ++field) {
      Cell& first = row.cells[0][field];
      Cell& second = row.cells[1][field];
      if (first.yes == second.yes && first.value == second.value)
        first = second = {.yes = first.yes, .omitted = true, .value = first.value};
    }
  }
  std::erase_if(table.rows, [](const Row& row) {
    return std::all_of(row.cells[0].begin(), row.cells[0].end(),
                       [](const Cell& cell) { return cell.omitted; });
  });
}

}  // namespace texgate::matrix
