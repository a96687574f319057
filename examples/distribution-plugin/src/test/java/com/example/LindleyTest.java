package com.example;

import java.util.List;
import org.sortes.tck.FamilyContract;

class LindleyTest extends FamilyContract {
  @Override
  protected List<String> examples() {
    return List.of("lindley(theta=2)", "lindley(theta=0.001)");
  }
}
