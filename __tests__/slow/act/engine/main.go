// Runs one workflow with act's engine, on this machine, with no Docker and no network.
//
// Usage, in the repository: act-engine WORKFLOW EVENT EVENT_FILE CACHE_FOLDER
//
// act's own command line, and its packages cmd and artifactcache, address a public host as they start. The engine does
// not, as long as it has no action to clone.
package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/nektos/act/pkg/model"
	"github.com/nektos/act/pkg/runner"
)

// Nothing listens on this port.
const loopback = "127.0.0.1:9"

// The engine does the work of actions/checkout itself. It would clone any other action that is not local.
func refuseRemoteActions(plan *model.Plan) error {
	for _, stage := range plan.Stages {
		for _, run := range stage.Runs {
			uses := []string{run.Job().Uses}
			for _, step := range run.Job().Steps {
				uses = append(uses, step.Uses)
			}
			for _, action := range uses {
				if action != "" && !strings.HasPrefix(action, "./") && !strings.HasPrefix(action, "actions/checkout@") {
					return fmt.Errorf("%s is not a local action", action)
				}
			}
		}
	}
	return nil
}

func run(workflow, event, eventFile, cache string) error {
	planner, err := model.NewWorkflowPlanner(workflow, true, false)
	if err != nil {
		return err
	}
	plan, err := planner.PlanEvent(event)
	if err != nil {
		return err
	}
	if len(plan.Stages) == 0 {
		return fmt.Errorf("%s has no job for %s", workflow, event)
	}
	if err := refuseRemoteActions(plan); err != nil {
		return err
	}
	workdir, err := os.Getwd()
	if err != nil {
		return err
	}
	engine, err := runner.New(&runner.Config{
		Workdir:           workdir,
		EventName:         event,
		EventPath:         eventFile,
		Platforms:         map[string]string{"ubuntu-latest": "-self-hosted"},
		ActionOfflineMode: true,
		ActionCacheDir:    cache,
		GitHubInstance:    loopback,
		Env:               map[string]string{"GITHUB_API_URL": "http://" + loopback},
		LogOutput:         true,
		ConcurrentJobs:    1,
	})
	if err != nil {
		return err
	}
	return engine.NewPlanExecutor(plan)(context.Background())
}

func main() {
	if len(os.Args) != 5 {
		fmt.Fprintln(os.Stderr, "usage: act-engine WORKFLOW EVENT EVENT_FILE CACHE_FOLDER")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2], os.Args[3], os.Args[4]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
