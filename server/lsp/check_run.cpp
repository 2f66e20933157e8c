#include "server/lsp/check_run.hpp"

#include <atomic>
#include <chrono>
#include <utility>
#include <vector>

#include "server/runtime/log.hpp"

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kTick{100};
constexpr std::size_t kTicksBeforeProgress = kProgressDelay / kTick;
constexpr std::size_t kTicksBetweenReports = 10;

}  // namespace

void publish(Endpoint& endpoint, const std::string& uri, Findings findings) {
  endpoint.send(std::move(findings.diagnostics), "diagnostics " + uri);
  if (findings.status) endpoint.send(std::move(*findings.status), "status " + uri);
}

// The part of a run that workers hold. It reaches the run only by posting to the event loop.
class CheckRun::Work : public std::enable_shared_from_this<Work> {
 public:
  explicit Work(CheckRun& run)
      : run_(&run),
        runtime_(run.runtime_),
        revision_(run.revision_),
        capabilities_(run.client_.capabilities),
        slow_jobs_(run.slow_jobs_),
        stop_(run.running_.get_token()) {}

  std::size_t total() const { return total_; }
  std::size_t done() const { return done_; }

  void start() {
    guarded([this] {
      jobs_ = revision_->read(stop_).snapshot->pending();
      total_ = jobs_.size();
      runtime_.proofs.submit_batch(jobs_.size(), stop_, [self = shared_from_this()](std::size_t index) {
        self->guarded([&] {
          if (!self->jobs_[index]->run(self->stop_)) return;
          const std::size_t left = self->total_ - ++self->done_;
          if (left == 0 || left == self->slow_jobs_) self->report(left == 0);
        });
      });
      if (jobs_.size() <= slow_jobs_) report(jobs_.empty());
    });
  }

  void report(bool is_final) {
    guarded([&] { hand_over(findings_of(*revision_, capabilities_, stop_), is_final); });
  }

 private:
  template <class Step>
  void guarded(const Step& step) {
    try {
      if (!stop_.stop_requested()) step();
    } catch (const std::exception& error) {
      if (stop_.stop_requested()) return;
      log(LogLevel::kError, "checking " + revision_->document().uri + " failed: " + error.what());
      hand_over(findings_of_failure(revision_->document(), error.what()), true);
    }
  }

  void hand_over(Findings findings, bool is_final) {
    runtime_.loop.post(stop_, [run = run_, findings = std::move(findings), is_final]() mutable {
      run->take(std::move(findings), is_final);
    });
  }

  CheckRun* run_;
  Runtime& runtime_;
  std::shared_ptr<const Revision> revision_;
  protocol::ClientCapabilities capabilities_;
  std::size_t slow_jobs_;
  std::stop_token stop_;
  std::vector<const check::Item*> jobs_;
  std::atomic<std::size_t> total_ = 0;
  std::atomic<std::size_t> done_ = 0;
};

CheckRun::CheckRun(Runtime& runtime, Client& client, std::shared_ptr<const Revision> revision,
                   const CheckRun* predecessor, StillCurrent still_current)
    : runtime_(runtime),
      client_(client),
      revision_(std::move(revision)),
      still_current_(std::move(still_current)),
      slow_jobs_(predecessor != nullptr && !predecessor->is_finished() ? predecessor->slow_jobs_ : 0),
      work_(std::make_shared<Work>(*this)),
      client_shows_diagnostics_(predecessor != nullptr && predecessor->client_shows_diagnostics_) {
  runtime_.requests.submit_batch(1, running_.get_token(), [work = work_](std::size_t /*index*/) { work->start(); });
  schedule_tick();
}

CheckRun::~CheckRun() {
  running_.request_stop();
}

void CheckRun::schedule_tick() {
  runtime_.loop.after(kTick, running_.get_token(), [this] { tick(); });
}

void CheckRun::tick() {
  schedule_tick();
  const std::size_t total = work_->total();
  const std::size_t done = work_->done();
  if (++ticks_ == kTicksBeforeProgress) {
    const std::string& file = revision_->document().file;
    progress_.emplace(client_, "Checking " + file.substr(file.find_last_of("/:") + 1));
  }
  if (progress_) progress_->report(done, total);
  if (done >= total) return;  // not read yet, or about to finish

  const bool stalled = std::exchange(done_at_last_tick_, done) == done;
  if (stalled) slow_jobs_ = total - done;
  if ((stalled || ticks_ % kTicksBetweenReports == 0) && done != done_at_last_report_ && !awaits_report_) {
    awaits_report_ = true;
    done_at_last_report_ = done;
    runtime_.requests.submit([work = work_] { work->report(false); });
  }
}

void CheckRun::take(Findings findings, bool is_final) {
  if (const StillCurrent still_current = still_current_; !still_current()) return;
  awaits_report_ = false;
  // An early empty list that clears nothing would only look like success.
  if (is_final || findings.has_diagnostics || findings.status || client_shows_diagnostics_) {
    client_shows_diagnostics_ = findings.has_diagnostics;
    publish(client_.endpoint, revision_->document().uri, std::move(findings));
  }
  if (is_final) {
    running_.request_stop();
    progress_.reset();
    work_.reset();
  }
}

}  // namespace modulo::server
