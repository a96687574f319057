package com.example;

import java.util.List;
import org.sortes.tck.FamilyContract;

class KumaraswamyTest extends FamilyContract {
  @Override
  protected List<String> examples() {
    return List.of("kumaraswamy(a=2, b=5)", "kumaraswamy(a=0.5, b=2)");
  }
}
