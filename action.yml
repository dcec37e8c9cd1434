name: kdeploy
description: Preview or deploy Kubernetes objects, with a job summary, a pull request comment and the stack's outputs.
branding:
  icon: upload-cloud
  color: blue

# GitHub gives a missing secret or variable as an empty input. The default "(none)" tells that from an absent input.
inputs:
  command:
    description: preview, up or destroy.
    default: preview
  working-directory:
    description: The folder to run in, such as the one that holds kdeploy.yaml.
    default: .
  files:
    description: Files, folders, globs, URLs or a program, one a line, as for --filename.
    default: (none)
  stack:
    description: The stack, as for --stack.
    default: (none)
  namespace:
    description: The namespace, as for --namespace.
    default: (none)
  context:
    description: The kubeconfig context, as for --context.
    default: (none)
  config:
    description: KEY=VALUE pairs, one a line, as for --config.
    default: (none)
  images:
    description: Images to deploy, one a line, each REF or NAME=REF, as for --image.
    default: (none)
  args:
    description: Further flags, one a line, each with its value. No shell reads them, so write no quotes.
  kubeconfig:
    description: The content of a kubeconfig file. Without it, KUBECONFIG and ~/.kube/config count as usual.
    default: (none)
  comment:
    description: Whether to keep a comment on the pull request up to date.
    default: "true"
  github-token:
    description: The token for that comment. It needs write access to pull requests.
    default: ${{ github.token }}

outputs:
  changes:
    description: After preview, true or false, for whether up would change anything.
  outputs:
    description: After up, the stack's outputs as one JSON object, without the secret ones. Each is also a step output of its own.
  exit-code:
    description: kdeploy's exit code.

runs:
  using: node24
  main: action/main.js
