files:
  go.mod: |
    module shop

    go 1.22
  cart_test.go: |
    package shop

    import (
    	"log"
    	"testing"
    )

    func TestCart(t *testing.T) {
    	log.SetFlags(log.Lshortfile)
    	log.Print("[ERROR] the till is shut")
    	log.Print("[warning] trying again")
    	log.Print("error 404: no such cart")
    	t.Log("HTTP503 from the shop")
    	t.Log("[E1001] refused")
    }
  app.py: |
    import logging
    logging.basicConfig(format="%(filename)s:%(lineno)d [%(levelname)s] %(message)s")
    logging.error("the till is shut")
  c/till.c: |
    #include <stdio.h>
    int main(void) {
      printf("%s:%d: [ERROR] the till is shut\n", __FILE__, __LINE__);
      printf("[WARN] %s:%d: trying again\n", __FILE__, __LINE__);
    }
command: |
  go test -v
  python3 app.py
  gcc c/till.c && ./a.out
