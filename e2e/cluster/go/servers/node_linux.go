// The roles of the real node, which runs on Linux only.
package main

import (
	"context"

	"k8s.io/component-base/cli"
	proxy "k8s.io/kubernetes/cmd/kube-proxy/app"
	kubelet "k8s.io/kubernetes/cmd/kubelet/app"
)

func init() {
	roles["kubelet"] = func() int { return cli.Run(kubelet.NewKubeletCommand(context.Background())) }
	roles["kube-proxy"] = func() int { return cli.Run(proxy.NewProxyCommand()) }
}
