#include "server/lsp/revision.hpp"

#include <exception>
#include <utility>

namespace modulo::server {
namespace {

std::shared_ptr<const Buffers> imported_buffers(const BufferView& all, const Revision::Reading& reading) {
  auto kept = std::make_shared<Buffers>();
  const auto keep = [&](const std::string& file) {
    if (const Buffer* found = all.find(file); found != nullptr && !kept->contains(file)) kept->emplace(file, *found);
  };
  keep(reading.snapshot->file());
  for (const auto& [path, load] : reading.loads) keep(load.file);
  for (const check::SnapshotPtr& imported : reading.snapshot->imports()) keep(imported->file());
  return kept;
}

}  // namespace

check::SnapshotPtr LatestSnapshot::get() const {
  const std::scoped_lock lock(mutex_);
  return snapshot_;
}

void LatestSnapshot::set(check::SnapshotPtr snapshot) {
  const std::scoped_lock lock(mutex_);
  snapshot_.swap(snapshot);  // the old one is freed after the lock
}

Revision::Revision(OpenDocument document, std::shared_ptr<const Buffers> buffers, Folders folders,
                   std::shared_ptr<const check::Checker> checker, protocol::PositionEncoding encoding)
    : document_(std::move(document)),
      folders_(std::move(folders)),
      checker_(std::move(checker)),
      encoding_(encoding),
      buffers_(std::move(buffers)) {}

BufferView Revision::buffers() const {
  const std::scoped_lock lock(mutex_);
  return {buffers_, document_.uri};
}

const Revision::Reading& Revision::read(const std::stop_token& stop) const {
  std::unique_lock lock(mutex_);
  if (!reader_left_.wait(lock, stop, [this] { return !has_reader_; }) || stop.stop_requested()) throw Cancelled();
  if (reading_.snapshot) return reading_;
  has_reader_ = true;
  std::shared_ptr<const Buffers> buffers = buffers_;
  lock.unlock();

  Reading fresh;
  std::exception_ptr failure;
  try {
    FileLoader loader({buffers, document_.uri});
    fresh = {checker_->read({document_.file, *document_.text, &loader, document_.latest->get(), stop}), loader.loads()};
    document_.latest->set(fresh.snapshot);
    buffers = imported_buffers({buffers, document_.uri}, fresh);
  } catch (...) {
    failure = std::current_exception();  // whoever waits for this reading tries in turn
  }

  lock.lock();
  has_reader_ = false;
  reading_ = std::move(fresh);
  buffers_.swap(buffers);
  reader_left_.notify_all();
  if (failure) std::rethrow_exception(failure);
  return reading_;
}

const Revision::Reading* Revision::reading() const {
  const std::scoped_lock lock(mutex_);
  return reading_.snapshot ? &reading_ : nullptr;
}

ClientUris Revision::uris() const {
  ClientUris uris(buffers(), folders_);
  if (const Reading* read = reading()) uris.add_paths(read->loads);
  return uris;
}

Positions Revision::positions(const check::Source& source) const {
  const auto buffer = buffers().text(source.file());
  return {source.lines(), encoding_, buffer ? std::string_view(*buffer) : std::string_view()};
}

}  // namespace modulo::server
