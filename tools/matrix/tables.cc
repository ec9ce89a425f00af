#include "tools/matrix/tables.h"

#include <absl/strings/str_join.h>
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "api/query/device.h"
#include "tools/reference/format_pages.h"

namespace texgate::matrix {

// What the making of one table works with.
struct Inquiry : Scope {
  Store& store;
  std::vector<query::Device> devices = {};
  std::vector<query::Device> terse_devices = {};
};

namespace {

using query::Device;
using query::FormatFacts;
using query::FormatId;
using query::Pixels;
using query::Token;
using query::TokenName;

Cell CellOf(const query::Answer& answer, Store& store) {
  if (answer.reason.empty()) return {.yes = answer.yes};
  return {.reason = store.Keep(answer.reason), .grounds = store.GroundsOf(answer)};
}

// `fill` sets one device's cells.
template <typename Fill>
Row MakeRow(std::span<const Device> devices, Store& store,
            std::initializer_list<std::string_view> keys, std::string_view kinds, size_t fields,
            Fill fill) {
  Row row = {{keys, store.memory()}, store.Keep(kinds), std::pmr::vector<Cells>(store.memory())};
  for (std::string_view& key : row.keys) key = store.Keep(key);
  row.cells.reserve(devices.size());
  for (const Device& device : devices) fill(device, row.cells.emplace_back(fields));
  return row;
}

template <typename Predicate>
bool InScope(const Inquiry& inquiry, Predicate has) {
  const std::vector<Device>& devices = inquiry.terse_devices;
  return inquiry.common_formats_only ? std::all_of(devices.begin(), devices.end(), has)
                                     : std::any_of(devices.begin(), devices.end(), has);
}

// One end of a read, a copy or a blit.
struct Buffer {
  FormatId id;
  std::string name;
  std::string kinds = {};
  bool color = true;
};

std::vector<Buffer> AllBuffers() {
  std::vector<Buffer> buffers = {{query::kWindowSurface, std::string(kWindow), "", true}};
  for (const FormatFacts& format : query::Formats()) {
    buffers.push_back(
        {format.id, format.name, KindsOf(format), format.depth_bits + format.stencil_bits == 0});
  }
  return buffers;
}

bool Renders(const Inquiry& inquiry, const Buffer& buffer) {
  return InScope(inquiry, [&](const Device& device) {
    return device.Can(query::Use::kRender, buffer.id).yes;
  });
}

enum class Aspects : uint8_t { kColor, kAny };

std::vector<Buffer> Sources(const Inquiry& inquiry, Aspects aspects) {
  std::vector<Buffer> sources = AllBuffers();
  std::erase_if(sources, [&](const Buffer& source) {
    if (inquiry.selection.Names(source.id) && !inquiry.common_formats_only) return false;
    return !inquiry.selection.Has(source.id) || (aspects == Aspects::kColor && !source.color) ||
           !Renders(inquiry, source);
  });
  return sources;
}

std::vector<Row> FormatRows(const Inquiry& inquiry) {
  constexpr size_t kUseCount = reference::kUses.size();
  std::vector<Row> rows;
  for (const FormatFacts& format : query::Formats()) {
    if (!inquiry.selection.Has(format.id)) continue;
    const auto fill = [&](const Device& device, Cells& cells) {
      for (size_t i = 0; i < kUseCount; ++i)
        cells[i] = CellOf(device.Can(reference::kUses[i].use, format.id), inquiry.store);
      cells[kUseCount].value =
          inquiry.store.Keep(absl::StrJoin(device.SampleCounts(format.id), ","));
      cells[kUseCount + 1].value = inquiry.store.Keep(fmt::format("{}", format.bytes_per_texel));
    };
    rows.push_back(MakeRow(inquiry.devices, inquiry.store, {format.name}, KindsOf(format),
                           kUseCount + 2, fill));
  }
  return rows;
}

std::vector<Row> UploadRows(const Inquiry& inquiry) {
  const std::vector<FormatFacts> formats = query::Formats();
  std::vector<Row> rows;
  for (const query::Upload& upload : query::Uploads()) {
    const auto format = std::find_if(formats.begin(), formats.end(), [&](const FormatFacts& each) {
      return each.id.internalformat == upload.internalformat &&
             (each.id.type == 0 || each.id.type == upload.pixels.type);
    });
    const bool listed = format != formats.end();
    const FormatId id = listed ? format->id : FormatId{upload.internalformat};
    if (!inquiry.selection.Has(id)) continue;
    bool wanted = inquiry.selection.Names(id);
    const auto fill = [&](const Device& device, Cells& cells) {
      cells[0] = CellOf(device.CanUpload(upload.internalformat, upload.pixels), inquiry.store);
      wanted = wanted || cells[0].yes;
    };
    Row row = MakeRow(inquiry.devices, inquiry.store,
                      {TokenName(upload.internalformat), TokenName(upload.pixels.format),
                       TokenName(upload.pixels.type)},
                      listed ? KindsOf(*format) : "", 1, fill);
    if (wanted) rows.push_back(std::move(row));
  }
  return rows;
}

std::vector<Pixels> PairsToRead(const Inquiry& inquiry, FormatId source) {
  std::vector<Pixels> pairs;
  for (const Device& device : inquiry.devices) {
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

std::vector<Row> ReadRows(const Inquiry& inquiry) {
  std::vector<Row> rows;
  for (const Buffer& source : Sources(inquiry, Aspects::kColor)) {
    for (const Pixels pair : PairsToRead(inquiry, source.id)) {
      const auto fill = [&](const Device& device, Cells& cells) {
        cells[0] = CellOf(device.CanRead(source.id, pair), inquiry.store);
        cells[1].yes = device.OwnReadPair(source.id) == pair;
      };
      rows.push_back(MakeRow(inquiry.devices, inquiry.store,
                             {source.name, TokenName(pair.format), TokenName(pair.type)},
                             source.kinds, 2, fill));
    }
  }
  return rows;
}

// `fill` sets one device's cells for a source and a destination.
template <typename Fill>
std::vector<Row> PairRows(const Inquiry& inquiry, std::span<const Buffer> sources,
                          std::span<const Buffer> destinations, size_t fields, Fill fill) {
  std::vector<Row> rows;
  rows.reserve(sources.size() * destinations.size());
  // True if the source reaches something.
  const auto add = [&](const Buffer& source, std::span<const Device> devices) {
    bool reaches = false;
    for (const Buffer& destination : destinations) {
      rows.push_back(MakeRow(devices, inquiry.store, {source.name, destination.name}, source.kinds,
                             fields, [&](const Device& device, Cells& cells) {
                               fill(device, source.id, destination.id, cells);
                               reaches = reaches || cells[0].yes;
                             }));
    }
    return reaches;
  };
  for (const Buffer& source : sources) {
    if (!inquiry.explain_every_pair) {
      if (add(source, inquiry.terse_devices)) continue;
      rows.resize(rows.size() - destinations.size());
    }
    add(source, inquiry.devices);
  }
  return rows;
}

std::vector<Row> CopyRows(const Inquiry& inquiry) {
  const std::vector<query::Upload> uploads = query::Uploads();
  std::vector<Buffer> destinations;
  for (const Token internalformat : query::InternalFormats()) {
    const auto knows = [&](const Device& device) {
      return std::any_of(uploads.begin(), uploads.end(), [&](const query::Upload& upload) {
        return upload.internalformat == internalformat &&
               device.CanUpload(internalformat, upload.pixels);
      });
    };
    if (InScope(inquiry, knows))
      destinations.push_back({{internalformat}, TokenName(internalformat)});
  }
  const auto fill = [&](const Device& device, FormatId from, FormatId to, Cells& cells) {
    cells[0] = CellOf(device.CanCopy(from, to.internalformat), inquiry.store);
    if (!cells[0].yes) return;
    cells[1].value =
        inquiry.store.Keep(TokenName(device.CopiedFormat(from, to.internalformat).value()));
  };
  return PairRows(inquiry, Sources(inquiry, Aspects::kColor), destinations, 2, fill);
}

std::vector<Row> BlitRows(const Inquiry& inquiry) {
  std::vector<Buffer> destinations = AllBuffers();
  std::erase_if(destinations, [&](const Buffer& each) { return !Renders(inquiry, each); });
  const auto fill = [&](const Device& device, FormatId from, FormatId to, Cells& cells) {
    cells[0] = CellOf(device.CanBlit(from, to), inquiry.store);
    // The other kinds ask all that this one does, and more.
    if (!cells[0].yes) return;
    cells[1] = CellOf(device.CanBlit(from, to, query::BlitKind::kLinear), inquiry.store);
    cells[2] = CellOf(device.CanBlit(from, to, query::BlitKind::kResolve), inquiry.store);
  };
  return PairRows(inquiry, Sources(inquiry, Aspects::kAny), destinations, 3, fill);
}

}  // namespace

Table TableKind::Build(const Scope& scope) const {
  Table table = {&schema};
  Inquiry inquiry = {scope, *table.store};
  for (const Profile& profile : scope.profiles) {
    inquiry.devices.push_back(query::DeviceFor(profile));
    inquiry.terse_devices.push_back(query::TerseDeviceFor(profile));
  }
  table.rows = make_rows(inquiry);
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
